import { DataContract, DataMember, deserialize, json, KnownType, serialize, t } from 'datacontract-ts';
import { bytesOf } from './files';

function read(type, file, options) {
  const model = deserialize(type, bytesOf(file), json(options));
  expect(deserialize(type, serialize(model, json(options)), json(options))).toStrictEqual(model);
  return model;
}

test('an entity with a type hint and key-value arrays', () => {
  @DataContract({ namespace: 'http://schemas.microsoft.com/xrm/2011/Contracts' })
  class OptionSetValue {
    @DataMember(t.int32) Value = 1;
  }
  @KnownType(OptionSetValue)
  class Entity {
    @DataMember(t.record(t.any)) Attributes;
    @DataMember(t.nullable(t.int32)) EntityState;
    @DataMember(t.map(t.string, t.string)) FormattedValues;
    @DataMember(t.guid) Id;
  }
  const id = '10d769d1-b5b9-eb11-8236-000d3a5becd1';
  const entity = read(Entity, 'dotnet-json/dcjs-type-hint.json', { dialect: 'DataContractJsonSerializer' });
  expect(entity.Attributes).toStrictEqual({
    connectionroleid: id,
    category: new OptionSetValue(),
    name: '1',
  });
  expect(entity).toMatchObject({
    EntityState: null,
    Id: id,
    FormattedValues: new Map([['category', 'Primary Policy Holder']]),
  });
});

test('a drawing with types and references', () => {
  const shapes = { clrNamespace: 'Core2D.Shapes' };
  const project = { clrNamespace: 'Core2D.Project' };
  @DataContract({ clrNamespace: 'Core2D.Style' })
  class ShapeStyle {
    @DataMember(t.string) Stroke;
    @DataMember(t.enum({ Flat: 0, Square: 1, Round: 2 })) LineCap;
  }
  @DataContract(shapes)
  @KnownType(() => XPoint)
  @KnownType(() => XRectangle)
  class BaseShape {
    @DataMember(t.flags({ Visible: 1, Printable: 2, Standalone: 32 })) State;
    @DataMember(t.optional(ShapeStyle)) Style;
  }
  @DataContract(shapes)
  class XPoint extends BaseShape {
    @DataMember(t.double) X;
    @DataMember(t.optional(BaseShape)) Shape;
  }
  @DataContract(shapes)
  class XRectangle extends BaseShape {
    @DataMember(XPoint) TopLeft;
    @DataMember(XPoint) BottomRight;
  }
  @DataContract(project)
  class XLayer {
    @DataMember(() => XTemplate) Owner;
    @DataMember(t.array(BaseShape)) Shapes;
  }
  @DataContract(project)
  class XTemplate {
    @DataMember(t.double) Width;
    @DataMember(t.array(XLayer)) Layers;
    @DataMember(XLayer) CurrentLayer;
  }
  const options = {
    dialect: 'Newtonsoft.Json',
    assemblyName: 'Core2D',
    typeNameHandling: 'Objects',
    preserveReferences: true,
  };
  const template = read(XTemplate, 'dotnet-json/jsonnet-references.json', options);
  const [grid] = template.CurrentLayer.Shapes;
  expect([
    template.Width,
    template.Layers.length,
    grid.BottomRight.X,
    grid.Style.Stroke,
    grid.State & 1,
  ]).toEqual([840, 3, 840, '#FFDEDEDE', 1]);
  expect(template.CurrentLayer).toBe(template.Layers[0]);
  expect(template.CurrentLayer.Owner).toBe(template);
  expect(grid.TopLeft.Shape).toBeInstanceOf(XRectangle);
  expect(grid.BottomRight.Shape).toBe(grid.TopLeft.Shape);
});
