/**
 * Written by datacontract generate from stock.wsdl.
 *
 * Read and write with xml({ dialect: 'DataContractSerializer' }).
 */
import {
  DataContract,
  DataMember,
  ExtensionData,
  ExtensionDataObject,
  Factory,
  t,
} from 'datacontract-ts';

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
  @DataMember(1, 'Sku', t.string) readonly sku: string;
  @DataMember(2, 'Reason', ReasonDescriptor) readonly reason: Reason;
  @ExtensionData() readonly extensionData?: ExtensionDataObject;

  private constructor(values: StockFault) {
    this.sku = values.sku;
    this.reason = values.reason;
    this.extensionData = values.extensionData;
  }

  @Factory()
  static of(values: StockFault): StockFault {
    return Object.freeze(new StockFault(values));
  }
}

@DataContract({ name: 'Count', namespace: STOCK_NAMESPACE })
export class Count {
  @DataMember(t.optional(t.nullable(t.array(t.nullable(t.string)))))
  readonly skus?: readonly (string | null)[] | null;

  @ExtensionData() readonly extensionData?: ExtensionDataObject;

  private constructor(values: Count) {
    this.skus = values.skus && Object.freeze([...values.skus]);
    this.extensionData = values.extensionData;
  }

  @Factory()
  static of(values: Count): Count {
    return Object.freeze(new Count(values));
  }
}

@DataContract({ name: 'CountResponse', namespace: STOCK_NAMESPACE })
export class CountResponse {
  @DataMember('CountResult', t.optional(t.nullable(t.map(t.string, t.int32))))
  readonly countResult?: ReadonlyMap<string, number> | null;

  @ExtensionData() readonly extensionData?: ExtensionDataObject;

  private constructor(values: CountResponse) {
    this.countResult = values.countResult;
    this.extensionData = values.extensionData;
  }

  @Factory()
  static of(values: CountResponse): CountResponse {
    return Object.freeze(new CountResponse(values));
  }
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
