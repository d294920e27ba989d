import { SerializationError } from 'datacontract-ts';

/** A value or a `SerializationError`. Any other exception passes. */
export function outcomeOf(work) {
  try {
    return { value: work() };
  } catch (error) {
    if (error instanceof SerializationError) return { error };
    throw error;
  }
}
