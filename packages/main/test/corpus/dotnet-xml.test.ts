import {
  DataContract,
  DataMember,
  DateTime,
  DateTimeOffset,
  defineContract,
  deserialize,
  KnownType,
  serialize,
  t,
  TimeSpan,
  xml,
  XmlAnyElement,
  XmlArrayItem,
  XmlAttribute,
  XmlElement,
  XmlInclude,
  XmlRoot,
  XmlType,
} from 'datacontract-ts';
import { bytesOf } from './files';

function read(type, file, dialect = 'XmlSerializer') {
  const format = xml({ dialect });
  const model = deserialize(type, bytesOf(file), format);
  expect(deserialize(type, serialize(model, format), format)).toStrictEqual(model);
  return model;
}

test('a Dataverse role, with nested dictionaries under hashed names', () => {
  const crm = { namespace: 'http://schemas.microsoft.com/crm/2011/Contracts' };
  const own = { clrNamespace: 'DG.Tools.XrmMockup' };
  const rights = t.flags(
    {
      None: 0,
      ReadAccess: 1,
      WriteAccess: 2,
      AppendAccess: 4,
      AppendToAccess: 16,
      CreateAccess: 32,
      DeleteAccess: 65536,
      ShareAccess: 262144,
      AssignAccess: 524288,
    },
    { name: 'AccessRights', ...crm },
  );
  @DataContract(own)
  class RolePrivilege {
    @DataMember(rights) AccessRight;
    @DataMember(t.boolean) CanBeGlobal;
    @DataMember(t.enum(['Basic', 'Local', 'Deep', 'Global'])) PrivilegeDepth;
  }
  @DataContract(own)
  class SecurityRole {
    @DataMember(t.nullable(t.xmlNode)) BusinessUnitId;
    @DataMember(t.string) Name;
    @DataMember(t.record(t.map(rights, RolePrivilege))) Privileges;
    @DataMember(t.guid) RoleId;
  }
  const role = read(SecurityRole, 'datacontract/dataverse-role.xml', 'DataContractSerializer');
  expect(role).toMatchObject({
    BusinessUnitId: null,
    Name: 'Power Policy App User Role',
    RoleId: expect.stringMatching(/^e9a54b07-/),
  });
  expect(
    Object.values(role.Privileges)
      .map(({ size }) => size)
      .reduce((sum, size) => sum + size),
  ).toBe(15);
  expect(role.Privileges.organization.get(2)).toEqual({
    AccessRight: 2,
    CanBeGlobal: true,
    PrivilegeDepth: 'Global',
  });
});

test('a Bonsai layout, with a subtype and raw settings', () => {
  class Point {
    @XmlElement(t.int32) X;
    @XmlElement(t.int32) Y;
  }
  @XmlInclude(() => WorkflowEditorSettings)
  class Dialog {
    @XmlElement(t.boolean) Visible;
    @XmlElement(Point) Location;
    @XmlElement(t.nullable(t.string)) VisualizerTypeName;
    @XmlElement(t.nullable(t.xmlNode)) VisualizerSettings;
  }
  class WorkflowEditorSettings extends Dialog {
    @XmlElement(Dialog) EditorDialogSettings;
  }
  class VisualizerLayout {
    @XmlElement('DialogSettings', t.array(Dialog)) dialogs;
  }
  const { dialogs } = read(VisualizerLayout, 'xmlserializer/bonsai-layout.xml');
  expect([dialogs.length, dialogs[0].VisualizerTypeName]).toEqual([12, null]);
  expect(dialogs[3]).toMatchObject({
    Visible: true,
    Location: { X: 221, Y: 269 },
    VisualizerSettings: { name: 'IplImageVisualizer' },
  });
  expect(
    dialogs.find((dialog) => dialog instanceof WorkflowEditorSettings).EditorDialogSettings.Location,
  ).toEqual({ X: 98, Y: 102 });
});

test('a Bonsai workflow, with subtypes in five namespaces', () => {
  const inAssembly = (name, assembly = name) => `clr-namespace:Bonsai.${name};assembly=Bonsai.${assembly}`;
  @DataContract()
  class Step {}
  const step = (namespace, name, members = { rest: { decorators: [XmlAnyElement()] } }) =>
    KnownType(defineContract(class extends Step {}, { name, namespace, members }))(Step);
  step(inAssembly('Shaders'), 'CreateWindow', {
    Width: t.int32,
    ClearMask: t.flags({ DepthBufferBit: 0x100, ColorBufferBit: 0x4000 }),
    TargetUpdateFrequency: t.nullable(t.double),
  });
  const others =
    'MeshResources TextureResources ShaderResources UpdateTexture CreateTransform UpdateUniform RenderFrame CreatePerspectiveFieldOfView DrawMesh';
  for (const name of others.split(' ')) step(inAssembly('Shaders'), name);
  step(inAssembly('Aruco'), 'DetectMarkers', { MinSize: t.float, CameraParameters: t.string });
  for (const name of ['SelectMarker', 'MarkerViewMatrix']) step(inAssembly('Aruco'), name);
  step(inAssembly('Resources', 'System'), 'LoadResources');
  step(inAssembly('Vision'), 'CameraCapture');
  step(inAssembly('Reactive', 'Core'), 'Zip');

  @XmlInclude(() => Combinator)
  @XmlInclude(() => Multiply)
  class Expression {}
  class Combinator extends Expression {
    @XmlElement('Combinator', Step) step;
  }
  @XmlType()
  class Multiply extends Expression {}
  class Edge {
    @XmlAttribute(t.int32) From;
    @XmlAttribute(t.int32) To;
  }
  class Workflow {
    @DataMember(t.array(Expression)) Nodes;
    @DataMember(t.array(Edge)) Edges;
  }
  @XmlRoot({ namespace: 'https://bonsai-rx.org/2018/workflow' })
  class WorkflowBuilder {
    @XmlElement(Workflow) Workflow;
  }
  const { Nodes, Edges } = read(WorkflowBuilder, 'xmlserializer/bonsai-fiducial-tracking.xml').Workflow;
  expect([Nodes.length, Edges.length, Nodes.filter((node) => node instanceof Multiply).length]).toEqual([
    19, 17, 1,
  ]);
  expect(Nodes[0].step).toEqual({ Width: 640, ClearMask: 0x4100, TargetUpdateFrequency: null });
  expect(Nodes[7].step).toEqual({ MinSize: 0.04, CameraParameters: 'CameraCalibration.yml' });
});

test('an OpenCover report', () => {
  @XmlInclude(() => SequencePoint)
  class InstrumentationPoint {
    @XmlAttribute('vc', t.int32) visits;
  }
  class SequencePoint extends InstrumentationPoint {
    @XmlAttribute('sl', t.int32) line;
  }
  class Method {
    @DataMember(t.array(SequencePoint)) SequencePoints;
    @DataMember(InstrumentationPoint) MethodPoint;
  }
  class Class {
    @DataMember(t.string) FullName;
    @DataMember(t.array(Method)) Methods;
  }
  class Module {
    @XmlAttribute(t.optional(t.enum(['Filter', 'MissingPdb']))) skippedDueTo;
    @DataMember(DateTime) ModuleTime;
    @DataMember(t.array(Class)) Classes;
  }
  class Summary {
    @XmlAttribute(t.decimal) sequenceCoverage;
  }
  class CoverageSession {
    @DataMember(Summary) Summary;
    @DataMember(t.array(Module)) Modules;
  }
  const { Summary: summary, Modules } = read(CoverageSession, 'xmlserializer/opencover-coverage.xml');
  const methods = Modules.flatMap(({ Classes }) => Classes).flatMap(({ Methods }) => Methods);
  const points = methods.flatMap(({ SequencePoints }) => SequencePoints);
  expect([summary.sequenceCoverage, String(Modules[0].ModuleTime), Modules[1].Classes[0].FullName]).toEqual([
    '64.29',
    '2016-07-16T11:43:57.1242712Z',
    '<Module>',
  ]);
  expect([methods.length, points.length, points.filter(({ visits }) => visits > 0).length]).toEqual([
    42, 56, 36,
  ]);
  expect(methods.filter(({ MethodPoint }) => MethodPoint instanceof SequencePoint)).toHaveLength(26);
});

describe('test results', () => {
  class ErrorInfo {
    @XmlElement(t.string) Message;
  }
  class Result {
    @XmlAttribute(t.guid) testId;
    @XmlAttribute(TimeSpan) duration;
    @XmlAttribute(DateTimeOffset) startTime;
    @XmlAttribute(t.enum(['Passed', 'Failed', 'NotExecuted'])) outcome;
    @XmlArrayItem(ErrorInfo) Output;
  }
  class RunInfo {
    @XmlElement(t.string) Text;
  }
  class Summary {
    @XmlAttribute(t.string) outcome;
    @XmlArrayItem(RunInfo) RunInfos;
  }
  @XmlRoot({ namespace: 'http://microsoft.com/schemas/VisualStudio/TeamTest/2010' })
  class TestRun {
    @XmlArrayItem('UnitTestResult', Result) Results;
    @XmlElement(Summary) ResultSummary;
  }

  test('with a failure', () => {
    const { Results } = read(TestRun, 'trx/failing-tests.trx');
    expect([Results.length, Results[0].duration.ticks, String(Results[0].startTime)]).toEqual([
      4,
      311n,
      '2020-10-09T12:16:32.8053528+00:00',
    ]);
    expect(Results[1]).toMatchObject({
      outcome: 'Failed',
      Output: [{ Message: 'Assert.False() Failure\nExpected: False\nActual:   True' }],
    });
  });

  test('with no results', () => {
    const { Results, ResultSummary } = read(TestRun, 'trx/test-host-error.trx');
    expect([Results, ResultSummary.outcome]).toEqual([[], 'Failed']);
    expect(ResultSummary.RunInfos[0].Text).toContain('Microsoft.NETCore.App&framework_version=3.1.0');
  });
});
