/**
 * Written by datacontract generate from stock.wsdl.
 *
 * Read and write with xml({ dialect: 'DataContractSerializer' }).
 */
import { DataContract, DataMember, ExtensionData, ExtensionDataObject, t } from 'datacontract-ts';

const STOCK_NAMESPACE = 'urn:example:stock';

export enum Reason {
  Unknown = 0,
  SoldOut = 1,
}
export const ReasonDescriptor = t.enum(Reason, {
  name: 'Reason',
  clrNamespace: 'Shop',
  names: { SoldOut: 'sold-out' },
});

@DataContract({ name: 'StockFault', clrNamespace: 'Shop' })
export class StockFault {
  @DataMember(1, 'Sku', t.string) sku!: string;
  @DataMember(2, 'Reason', ReasonDescriptor) reason!: Reason;
  @ExtensionData() extensionData?: ExtensionDataObject;
}

@DataContract({ name: 'Count', namespace: STOCK_NAMESPACE })
export class Count {
  @DataMember(t.optional(t.nullable(t.array(t.nullable(t.string)))))
  skus?: (string | null)[] | null;

  @ExtensionData() extensionData?: ExtensionDataObject;
}

@DataContract({ name: 'CountResponse', namespace: STOCK_NAMESPACE })
export class CountResponse {
  @DataMember('CountResult', t.optional(t.nullable(t.map(t.string, t.int32))))
  countResult?: Map<string, number> | null;

  @ExtensionData() extensionData?: ExtensionDataObject;
}

export const Stock = {
  /** How many of each are left. */
  count: {
    action: 'urn:example:stock/Count',
    input: Count,
    output: CountResponse,
    faults: [StockFault],
  },
} as const;
