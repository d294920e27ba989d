import { t, XmlAttribute, XmlElement, XmlRoot, XmlText } from 'datacontract-ts';
import { readAndWriteBack } from './files';

class Outcome {
  @XmlAttribute(t.optional(t.string)) type;
  @XmlAttribute(t.optional(t.string)) message;
  @XmlText({ type: t.string, cdata: true }) trace;
}
class Case {
  @XmlAttribute(t.string) name;
  @XmlAttribute(t.string) classname;
  @XmlAttribute(t.optional(t.double)) time;
  @XmlElement(t.optional(t.choice({ skipped: Outcome, failure: Outcome, error: Outcome }))) outcome;
}
class Totals {
  @XmlAttribute(t.int32) tests;
  @XmlAttribute(t.int32) failures;
  @XmlAttribute(t.int32) errors;
  @XmlAttribute(t.int32) skipped;
  @XmlAttribute(t.double) time;
}
@XmlRoot('testsuite')
class Suite extends Totals {
  @XmlAttribute(t.string) name;
  @XmlAttribute(t.optional(t.string)) hostname;
  @XmlAttribute(t.optional(t.string)) timestamp;
  @XmlElement('testcase', t.array(Case)) cases;
  @XmlElement('system-out', t.array(t.string)) output;
}
@XmlRoot('testsuites')
class Report extends Totals {
  @XmlElement('testsuite', t.array(Suite)) suites;
}

test('one suite', () => {
  const { model, unknown } = readAndWriteBack(Suite, 'junit/surefire-pulsar.xml');
  expect(unknown).toEqual([]);
  expect(model).toMatchObject({ tests: 2, failures: 1, time: 0.116, output: ['', ''] });
  expect(model.cases.map(({ outcome }) => outcome.kind)).toEqual(['skipped', 'failure']);
  expect(model.cases[1].outcome.value).toMatchObject({
    type: 'java.lang.AssertionError',
    trace: expect.stringContaining('(Assert.java:99)'),
  });
});

test('a report of many suites', () => {
  const { model, unknown } = readAndWriteBack(Report, 'junit/pulsar-report.xml');
  const kinds = model.suites.flatMap(({ cases }) => cases.map(({ outcome }) => outcome?.kind));
  expect([unknown, model.time, model.suites.length]).toEqual([[], 2126.5310000000004, 176]);
  expect([
    kinds.length,
    ...['skipped', 'failure'].map((kind) => kinds.filter((other) => other === kind).length),
  ]).toEqual([808, 14, 1]);
});
