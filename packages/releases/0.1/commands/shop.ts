import { DataContract, DataMember, json, t, XmlAttribute } from 'datacontract-ts';

@DataContract({ name: 'Line', clrNamespace: 'Shop' })
export class Line {
  @XmlAttribute() @DataMember(1, t.string) sku = '';
  @DataMember(2, t.uint8) count = 1;
}

@DataContract({ name: 'Order', clrNamespace: 'Shop', assemblyName: 'Shop' })
export class Order {
  @DataMember(1, t.int64) id = 0n;
  @DataMember(2, t.array(Line)) lines: Line[] = [];
}

export const Lines = t.array(Line);
export const wire = json({ naming: 'PascalCase' });
