/**
 * Written by datacontract generate from ticket.json.
 *
 * Read and write with json().
 */
import {
  DataContract,
  DataMember,
  ExtensionData,
  ExtensionDataObject,
  Factory,
  t,
} from 'datacontract-ts';

/** The properties of T, of which those with a default may be left out. */
type Values<T, Defaulted extends keyof T> = Omit<T, Defaulted> & Partial<Pick<T, Defaulted>>;

@DataContract()
export class Holder {
  @DataMember(t.string) readonly name: string;
  @DataMember(t.any) readonly email: unknown;
  @ExtensionData() readonly extensionData?: ExtensionDataObject;

  private constructor(values: Holder) {
    this.name = values.name;
    this.email = values.email;
    this.extensionData = values.extensionData;
  }

  @Factory()
  static of(values: Holder): Holder {
    return Object.freeze(new Holder(values));
  }
}

@DataContract()
export class Leg {
  @DataMember(t.string) readonly to: string;
  @DataMember(t.optional(t.boolean)) readonly late?: boolean;
  @ExtensionData() readonly extensionData?: ExtensionDataObject;

  private constructor(values: Leg) {
    this.to = values.to;
    this.late = values.late;
    this.extensionData = values.extensionData;
  }

  @Factory()
  static of(values: Leg): Leg {
    return Object.freeze(new Leg(values));
  }
}

@DataContract()
export class Ticket {
  @DataMember('$id', t.string) readonly id: string;
  @DataMember(t.int32) readonly seat: number;
  @DataMember(t.double) readonly price: number;
  @DataMember(Holder) readonly holder: Holder;
  @DataMember(t.array(Leg)) readonly legs: readonly Leg[];
  @DataMember(t.array(t.any)) readonly misc: readonly unknown[];
  @ExtensionData() readonly extensionData?: ExtensionDataObject;

  private constructor(values: Values<Ticket, 'legs' | 'misc'>) {
    this.id = values.id;
    this.seat = values.seat;
    this.price = values.price;
    this.holder = values.holder;
    this.legs = Object.freeze([...(values.legs ?? [])]);
    this.misc = Object.freeze([...(values.misc ?? [])]);
    this.extensionData = values.extensionData;
  }

  @Factory()
  static of(values: Values<Ticket, 'legs' | 'misc'>): Ticket {
    return Object.freeze(new Ticket(values));
  }
}
