import { Agenda } from './agenda';
import { ContractError } from './errors';
import type { RootModel } from './model/types';

/** The part of a plan for one contract. Whatever uses its members first calls `rest`, if that is still set. */
export interface Unfinished {
  rest: (() => void) | undefined;
}

/** The making of one plan. In a large model, a contract's members are planned only when a document reaches it. */
export class Planning {
  private readonly problems: Set<string>;
  private readonly agenda = new Agenda();
  private readonly unfinished = new Map<Unfinished, () => void>();
  private readonly last: (() => void)[] = [];
  private readonly isLazy: boolean;
  private failure: ContractError | undefined;

  constructor(model: RootModel) {
    this.problems = new Set(model.problems);
    this.isLazy = model.isLarge;
  }

  report(...problems: readonly string[]): void {
    for (const problem of problems) this.problems.add(problem);
  }

  /** For the members of a contract, in a format that plans all of them before the first document. */
  soon(work: () => void): void {
    this.agenda.add(work);
  }

  /** For work that needs the members of contracts, which may be under way. It calls their `rest`. */
  afterwards(work: () => void): void {
    this.last.push(work);
  }

  /** `work` plans the members of `part`. */
  whenReached(part: Unfinished, work: () => void): void {
    if (!this.isLazy) return this.soon(work);
    this.unfinished.set(part, work);
    part.rest = () => {
      if (this.unfinished.delete(part)) work();
      this.check();
      part.rest = undefined;
    };
  }

  /** Throws if anything is wrong with what was planned so far, and then tells all that is wrong anywhere. */
  check(): void {
    this.agenda.finish();
    while (this.last.length > 0) this.last.pop()?.();
    if (this.problems.size > 0) this.finish();
  }

  /** Plans all that is left. */
  finish(): void {
    if (this.failure) throw this.failure;
    const parts: Unfinished[] = [];
    // The loop also visits the parts that its work adds.
    for (const [part, work] of this.unfinished) {
      this.unfinished.delete(part);
      parts.push(part);
      work();
    }
    while (this.last.length > 0) this.last.pop()?.();
    // After a failure each part keeps its `rest`, which throws again.
    if (this.problems.size > 0) throw (this.failure = new ContractError([...this.problems]));
    for (const part of parts) part.rest = undefined;
  }
}

/** One format's plans. A plan is made once for each model and each `key` of options that shape it. */
export class PlanCache<Plan extends object> {
  private readonly plans = new WeakMap<RootModel, Map<string, Plan>>();

  get(model: RootModel, key: string, make: (planning: Planning) => Plan): Plan {
    let plans = this.plans.get(model);
    if (!plans) this.plans.set(model, (plans = new Map<string, Plan>()));
    let plan = plans.get(key);
    if (!plan) plans.set(key, (plan = planOf(model, make)));
    return plan;
  }
}

const plannings = new WeakMap<object, Planning>();

/** What `make` finds wrong becomes one `ContractError`. */
export function planOf<Plan extends object>(model: RootModel, make: (planning: Planning) => Plan): Plan {
  const planning = new Planning(model);
  const plan = make(planning);
  planning.check();
  if (model.isLarge) plannings.set(plan, planning);
  return plan;
}

/** The plan with nothing left to plan, and so with every problem thrown. */
export function whole<Plan extends object>(plan: Plan): Plan {
  plannings.get(plan)?.finish();
  return plan;
}
