import {
  DataContract,
  DataMember,
  json,
  serialize,
  t,
  xml,
  XmlAttribute,
  deserialize,
} from 'datacontract-ts';
import { appendTo, fromNode, toDocument, XmlSerializable } from 'datacontract-ts/dom';
import { create } from 'xmlbuilder2';
import { expectDocument, failure, make, problems, XSD, XSI } from '../../main/test/support';

@DataContract({ namespace: 'urn:memo' })
class Memo {
  @XmlAttribute(t.string) to = 'a';
  @DataMember(t.any) body: unknown = 1;
}
const MEMO = `<Memo xmlns="urn:memo" to="a"><body ${XSD} ${XSI} xsi:type="xsd:int">1</body></Memo>`;

test('a value as a document', () => {
  expect(toDocument(new Memo()).end()).toBe(`<?xml version="1.0"?>${MEMO}`);
  expect(
    toDocument([1], xml({ indent: 2, rootName: 'n' }), { type: t.array(t.int32) }).end({ headless: true }),
  ).toBe('<n><int>1</int></n>');
});

test("a value appended to the user's own builder keeps its own namespace", () => {
  const outer = create().ele('urn:outer', 'outer');
  appendTo(outer, new Memo());
  appendTo(outer, 5).att('unit', 'm');
  expect(outer.end({ headless: true })).toBe(
    `<outer xmlns="urn:outer">${MEMO}<double xmlns="" unit="m">5</double></outer>`,
  );
});

test('a value from a node, with the prefixes of its ancestors', () => {
  const document = create(
    `<all ${XSI} ${XSD}><m:Memo xmlns:m="urn:memo" to="&amp;lt;"><m:body xsi:type="xsd:long">2</m:body></m:Memo></all>`,
  );
  expect(fromNode(Memo, document.root().first())).toStrictEqual(make(Memo, { to: '&lt;', body: 2n }));
  expect(failure(() => fromNode(Memo, document))).toMatchObject({ code: 'wrong-root', line: undefined });
});

// xmlbuilder2 leaves some of these unescaped. This also fails if a new version stops doing so.
test.each(['R&D;', '&amp;', '&#65;', '&#x41;', '&nbsp;', 'a&b', '<>"\r\n\t'])('%j stays text', (text) => {
  const memo = make(Memo, { to: text, body: text });
  const document = toDocument(memo);
  expect(deserialize(Memo, document.end(), xml())).toEqual(memo);
  expect(fromNode(Memo, document)).toEqual(memo);
});

describe('a class that writes its own XML', () => {
  @XmlSerializable()
  class Span {
    private constructor(
      readonly unit: string,
      readonly ends: readonly string[],
    ) {
      Object.freeze(this);
    }
    static of(unit: string, ...ends: string[]) {
      return new Span(unit, ends);
    }
    writeXml(element) {
      element.att('unit', this.unit);
      for (const end of this.ends) element.ele('end').txt(end);
    }
    static readXml(element) {
      if (!element.node.hasAttribute('unit')) throw new Error('no unit');
      return new Span(
        element.node.getAttribute('unit'),
        element.map((end) => end.node.textContent),
      );
    }
  }
  @DataContract({ namespace: 'urn:plan' })
  class Plan {
    @DataMember(Span) span = Span.of('R&D;', '&amp;', 'b');
  }

  test('is read as a new instance, in the namespace of its place', () => {
    const read = expectDocument(
      new Plan(),
      xml(),
      '<Plan xmlns="urn:plan"><span unit="R&amp;D;"><end>&amp;amp;</end><end>b</end></span></Plan>',
    );
    expect(Object.isFrozen(read.span)).toBe(true);
    expectDocument(Span.of('m'), xml(), '<Span unit="m"/>');
  });

  test('fails at its place', () => {
    expect(failure(() => deserialize(Plan, '<Plan xmlns="urn:plan">\n<span/></Plan>', xml())).message).toBe(
      'Plan.span (line 2, column 1): Span could not read its XML: no unit',
    );
  });

  test('needs both methods, and a contract for other formats', () => {
    @XmlSerializable
    class Half {}
    expect(problems(Half)).toEqual([
      'Half is @XmlSerializable, so it needs writeXml(element) and static readXml(element)',
    ]);
    expect(() => serialize(new Plan(), json())).toThrow('Span is not a contract');
  });
});
