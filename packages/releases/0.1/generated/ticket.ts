/**
 * Written by datacontract generate from ticket.json.
 *
 * Read and write with json().
 */
import { DataContract, DataMember, ExtensionData, ExtensionDataObject, t } from 'datacontract-ts';

@DataContract()
export class Holder {
  @DataMember(t.string) name!: string;
  @DataMember(t.any) email!: unknown;
  @ExtensionData() extensionData?: ExtensionDataObject;
}

@DataContract()
export class Leg {
  @DataMember(t.string) to!: string;
  @DataMember(t.optional(t.boolean)) late?: boolean;
  @ExtensionData() extensionData?: ExtensionDataObject;
}

@DataContract()
export class Ticket {
  @DataMember('$id', t.string) id!: string;
  @DataMember(t.int32) seat!: number;
  @DataMember(t.double) price!: number;
  @DataMember(Holder) holder!: Holder;
  @DataMember(t.array(Leg)) legs: Leg[] = [];
  @DataMember(t.array(t.any)) misc: unknown[] = [];
  @ExtensionData() extensionData?: ExtensionDataObject;
}
