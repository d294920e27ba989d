import { checkOne, type TypeModel } from '@datacontract/core';
import { type Code, compile, joined, js } from './source';

/** The expression `value`, once it has passed the type's rules. */
export function ruled({ restrictions }: TypeModel, value: Code, isReading: boolean): Code {
  if (!restrictions) return value;
  const steps = restrictions.map((restriction) => {
    const { limits, objection, rules } = restriction;
    const general = js`${checkOne}(${restriction}, v, ${isReading ? js`true` : js`false`});`;
    const holds = joined([js`true`, ...limits.map(({ holds }) => js`${holds}(v)`)], js` && `);
    if (!objection) return js`if (!(${holds})) ${general}`;
    return rules.lenient
      ? general
      : js`if (!(${holds})) ${general} if ((fault = ${objection}(v))) throw fault;`;
  });
  return js`${compile<object>(js`return (v) => { let fault; ${steps} return v; };`)}(${value})`;
}
