import { checkNothing, checkOmission, checkUndefined } from '@datacontract/core';
import type { MemberPlan } from '../plan/plan';

/** Whether the member's value is left out. Throws if it must not be. */
export function isOmitted({ member, isDefault, omitsNull }: MemberPlan, value: unknown): boolean {
  if (value === undefined) {
    checkUndefined(member);
    return true;
  }
  if (value === null && omitsNull) {
    checkNothing(member, value);
    checkOmission(member, 'null');
    return true;
  }
  return isDefault !== undefined && isDefault(value);
}
