// The port of `dotnet/Contracts.cs`.
import {
  CollectionDataContract,
  DataContract,
  DataMember,
  DateTime,
  ExtensionData,
  KnownType,
  NonSerialized,
  Serializable,
  t,
  XmlAttribute,
} from 'datacontract-ts';
import { defineContract, StringConverter } from 'datacontract-ts';
import { Address, Colour, colour, Line, text } from './common';

const own = { clrNamespace: 'Contracts' };
const sparse = (type) => DataMember({ type, emitDefaultValue: false });

@DataContract({ ...own, name: 'base', clrName: 'Base', namespace: 'urn:b' })
@KnownType(() => Sub)
@KnownType(() => Nowhere)
export class Base {
  @DataMember(t.int32) Id = 0;
}

@DataContract({ ...own, namespace: 'urn:s' })
export class Sub extends Base {
  @DataMember(1, t.int32) B1 = 0;
  @DataMember(1, t.int32) A1 = 0;
  @DataMember(0, t.int32) Zero = 0;
  @DataMember(t.int32) Zone = 0;
  @DataMember('an area', t.int32) Area = 0;
  @DataMember(text) @XmlAttribute('ignored') Tag = null;
  Unmarked = 0;
}

@DataContract({ ...own, namespace: '' })
export class Nowhere extends Base {
  @DataMember(Line) Line = new Line();
}

@DataContract(own)
export class Holder {
  @DataMember(Base) Base = new Sub();
  @DataMember(Nowhere) Nowhere = new Nowhere();
  @DataMember(URL) Link;
}

@DataContract(own)
export class Sparse {
  @sparse(t.int32) Zero = 0;
  @sparse(t.boolean) False = false;
  @sparse(text) Text = null;
  @sparse(t.nullable(t.int32)) Count = null;
  @sparse(t.guid) Guid = '00000000-0000-0000-0000-000000000000';
  @sparse(DateTime) Time = DateTime.fromTicks(0n);
  @sparse(colour) Colour = Colour.Red;
  @sparse(t.decimal) Money = '0';
  @DataMember({ type: text, required: true }) Required = null;
}

@Serializable(own)
export class Backed {
  @DataMember('<Qty>k__BackingField', t.int32) Qty = 0;
  field = '';
  @NonSerialized() skipped = 0;
}

@CollectionDataContract({
  ...own,
  type: t.array(t.string),
  name: 'Tags',
  clrName: 'TagList',
  namespace: 'urn:tags',
  itemName: 'Tag',
})
export class TagList extends Array {}

@CollectionDataContract({ ...own, type: t.array(Line) })
export class LineList extends Array {}

@CollectionDataContract({
  ...own,
  type: t.map(t.string, Address),
  itemName: 'Price',
  keyName: 'Sku',
  valueName: 'Where',
})
export class PriceMap extends Map {}

@CollectionDataContract({ ...own, type: t.array(t.int32), isReference: true })
export class SharedList extends Array {}

@DataContract(own)
export class Custom {
  @DataMember(TagList) Tags;
  @DataMember(LineList) Lines;
  @DataMember(PriceMap) Prices;
  @DataMember(t.array(TagList)) Nested;
}

export const Pair = (First, Second) =>
  defineContract(class {}, {
    ...own,
    name: 'Pair_{1}_{0}_{#}',
    genericTypeArguments: [First, Second],
    members: { First, Second },
  });

@DataContract({ ...own, name: 'Outer.Inner', genericTypeArguments: [t.int32] })
export class Inner {
  @DataMember(t.int32) Value = 0;
}

@DataContract({
  name: 'KeyValuePair',
  clrNamespace: 'System.Collections.Generic',
  genericTypeArguments: [t.string, t.int32],
})
export class LonePair {
  @DataMember(t.string) key;
  @DataMember(t.int32) value;
}

@DataContract({ ...own, isReference: true })
@KnownType(() => Manager)
export class Person {
  @DataMember(text) Name;
  @DataMember(t.nullable(() => Person)) Boss = null;
  @DataMember(t.nullable(Line)) Line = null;
}

@DataContract(own)
export class Manager extends Person {
  @DataMember(t.array(Person)) Staff;
}

@DataContract({ ...own, isISerializable: true })
export class Legacy {
  @DataMember(t.int32) Zed = 1;
  @DataMember('a name', text) Name = null;
  @DataMember(text) Nothing = null;
  @DataMember(t.nullable(Line)) Line = null;
}

@DataContract(own)
@StringConverter({ format: (fraction) => fraction.text, parse: (text) => new Fraction(text) })
export class Fraction {
  constructor(readonly text: string) {}
}

@DataContract(own)
export class Bar {
  @DataMember(Fraction) Length;
  @DataMember(t.array(Fraction)) Beats;
  @DataMember(t.xmlNode) Raw;
}

@DataContract({ ...own, name: 'Save' })
export class NewSave {
  @DataMember(t.int32) A = 1;
  @DataMember(t.int32) B = 2;
  @DataMember(t.string) C = 'c';
  @DataMember(t.int32) D = 4;
}

@DataContract({ ...own, name: 'Save' })
export class OldSave {
  @DataMember(t.int32) B = 0;
  @DataMember(t.int32) D = 0;
  @ExtensionData() ExtensionData;
}
