// All that a document holds ends up in the value, in extension data, in a call of `onUnknown` or in a fault.
//
// Each piece of content is a number that stands once, so the written value shows whether it was kept.
import {
  ContractError,
  defineContract,
  deserialize,
  ExtensionData,
  KnownType,
  SerializationError,
  serialize,
  t,
  validate,
  XmlAttribute,
  XmlElement,
  XmlText,
} from 'datacontract-ts';
import fc from 'fast-check';
import { dialects, make } from './support';

const RUNS = { seed: 20261223, numRuns: 2 * Number(process.env.RUNS ?? 150) };
const FIRST = 70_000;
const CONTENT = /7\d{4}/g;

// A shape is plain data, from which a type and a value are made. Few names make for many partial matches.
const { shape } = fc.letrec((tie) => {
  const members = fc.uniqueArray(
    fc.record({
      name: fc.constantFrom('a', 'b', 'c', 'A', 'string', 'Key'),
      place: fc.constantFrom('default', 'default', 'attribute', 'element', 'text', 'other namespace'),
      isOptional: fc.constantFrom(true, true, true, false),
      of: tie('shape'),
    }),
    { selector: ({ name }) => name, maxLength: 3 },
  );
  const contract = fc.record({
    kind: fc.constant('contract'),
    name: fc.constantFrom('P', 'Q'),
    members,
    subtype: fc.option(members, { freq: 2 }),
    keeps: fc.constantFrom(false, false, true),
  });
  return {
    shape: fc.oneof(
      { maxDepth: 3, depthIdentifier: 'shape' },
      fc.record({ kind: fc.constantFrom('string', 'string', 'int32', 'any', 'xmlNode') }),
      { arbitrary: contract, weight: 3 },
      fc.record({ kind: fc.constantFrom('array', 'array', 'set', 'record', 'choice'), of: tie('shape') }),
    ),
  };
});

/** The same shape, but for the parts that `changes` chooses, which are renamed, moved or replaced by `other`. */
function varied(one, other, changes) {
  const change = changes.next().value;
  if (change === 0) return other;
  if (change === 1) return one.of ?? { kind: 'array', of: one };
  const vary = (members) =>
    members?.map((member) => {
      const change = changes.next().value;
      const place =
        change === 1
          ? 'element'
          : change === 2
            ? 'attribute'
            : change === 3
              ? 'other namespace'
              : member.place;
      return {
        ...member,
        name: change === 0 ? `${member.name}x` : member.name,
        place,
        of: varied(member.of, other, changes),
      };
    });
  if (one.kind !== 'contract') return one.of ? { ...one, of: varied(one.of, other, changes) } : one;
  const [members, subtype] = [vary(one.members), vary(one.subtype)];
  if (change === 2) return { ...one, members: [...members, ...(subtype ?? [])], subtype: null };
  return { ...one, name: change === 3 ? `${one.name}x` : one.name, members, subtype };
}

/** A type, and what makes a value of it from a source of content. */
function build({ kind, name, members, subtype, keeps, of }) {
  if (kind === 'int32') return { type: t.int32, value: (next) => next() };
  if (kind === 'string' || kind === 'any') return { type: t[kind], value: (next) => `s${next()}` };
  if (kind === 'xmlNode') {
    const value = (next) => deserialize(t.xmlNode, `<a b="${next()}">${next()}</a>`, dialects[0][1]());
    return { type: t.xmlNode, value };
  }
  if (of) {
    const { type, value } = build(of);
    if (kind === 'choice')
      return { type: t.choice({ a: type }), value: (next) => ({ kind: 'a', value: value(next) }) };
    if (kind === 'record')
      return { type: t.record(type), value: (next) => ({ a: value(next), b: value(next) }) };
    const list = (next) => [value(next), value(next)];
    return { type: t[kind](type), value: kind === 'set' ? (next) => new Set(list(next)) : list };
  }
  const fields = {};
  const declare = (Base, name, own, more = {}) => {
    const entries = own.map(({ name: wire, place, isOptional, of }, index) => {
      const { type, value } = build(of);
      const isText = of.kind === 'string' || of.kind === 'int32';
      const decorator = {
        attribute: isText && XmlAttribute(),
        text: isText && index === 0 && Base === Object && XmlText(),
        element: XmlElement(),
        'other namespace': XmlElement({ namespace: 'urn:other' }),
      }[place];
      fields[name + index] = value;
      const decorators = decorator ? [decorator] : [];
      return [
        name + index,
        { name: Base === Object ? wire : `${wire}s`, type: isOptional ? t.optional(type) : type, decorators },
      ];
    });
    return defineContract(class extends Base {}, {
      name,
      members: { ...Object.fromEntries(entries), ...more },
    });
  };
  const type = declare(Object, name, members, keeps ? { extra: { decorators: [ExtensionData()] } } : {});
  const Class = subtype ? declare(type, `Sub${name}${build.count++}`, subtype) : type;
  if (subtype) KnownType(Class)(type);
  const value = (next) =>
    make(Class, Object.fromEntries(Object.entries(fields).map(([key, value]) => [key, value(next)])));
  return { type, value };
}

/** The text of the element, attribute, key or run of text that starts at `offset`. */
function pieceAt(document, offset, kind) {
  const rest = document.slice(offset);
  if (kind === 'attribute') return /^[^"]*"[^"]*"/.exec(rest)[0];
  if (kind === 'text') return /^[^<]*/.exec(rest)[0];
  let depth = 0;
  for (const { 0: token, index } of rest.matchAll(kind === 'element' ? /<[^>]*>/g : /[[\]{},]/g)) {
    if (kind === 'element') depth += token.startsWith('</') ? -1 : token.endsWith('/>') ? 0 : 1;
    else if (token !== ',') depth += '[{'.includes(token) ? 1 : -1;
    const isEnd = kind === 'element' ? depth === 0 : depth < 0 || (depth === 0 && token === ',');
    if (isEnd) return rest.slice(0, index + token.length);
  }
}

const pairs = fc
  .tuple(shape, shape, fc.nat(3), fc.infiniteStream(fc.noBias(fc.nat(9))))
  .map(([one, other, choice, changes]) => [one, choice === 0 ? other : varied(one, other, changes)]);

test.each(dialects)('nothing of a document of another contract goes unnoticed in %s', (name, formatOf) => {
  const isXml = /^xml|^DataContractSerializer/i.test(name);
  const own = isXml ? { rootName: 'Root' } : name === 'Newtonsoft.Json' ? { assemblyName: 'A' } : {};
  const outcomes = { refused: 0, kept: 0, reported: 0 };
  fc.assert(
    fc.property(pairs, fc.boolean(), (shapes, isReversed) => {
      const [theirs, ours] = (isReversed ? shapes.toReversed() : shapes).map(
        (one) => ((build.count = 0), build(one)),
      );
      const { type } = ours;
      const unknown = [];
      const format = formatOf({ ...own, onUnknown: (one) => unknown.push(one) });
      let count = FIRST;
      let document;
      try {
        document = serialize(
          theirs.value(() => count++),
          format,
          { type: theirs.type },
        );
        serialize(
          ours.value(() => count++),
          format,
          { type },
        );
      } catch (error) {
        // Not every random contract is a valid one in every dialect.
        if (error instanceof ContractError || error instanceof SerializationError) return;
        throw error;
      }
      const isRefused = (options) => validate(type, document, formatOf({ ...own, ...options })).length > 0;
      if (isRefused({ onUnknown() {} })) {
        expect(() => deserialize(type, document, format)).toThrow(SerializationError);
        return void outcomes.refused++;
      }
      const written = serialize(deserialize(type, document, format), format, { type });
      const reported = unknown.map(({ kind, column }) => pieceAt(document, column - 1, kind));
      const accounted = new Set([written, ...reported].join(' ').match(CONTENT));
      const lost = (document.match(CONTENT) ?? []).filter((content) => !accounted.has(content));
      expect({ document, written, lost }).toEqual({ document, written, lost: [] });
      expect(isRefused({ strict: true }) || unknown.length === 0).toBe(true);
      outcomes[unknown.length > 0 ? 'reported' : 'kept']++;
    }),
    RUNS,
  );
  for (const times of Object.values(outcomes)) expect(times).toBeGreaterThan(RUNS.numRuns / 30);
});
