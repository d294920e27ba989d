import {
  deserialize,
  isPlainObject,
  mismatch,
  modelOf,
  type RootModel,
  typeOfRoot,
  WriteWalk,
} from '@datacontract/core';
import { isName } from '@datacontract/dotnet';
import { type DocumentPlan, outputFor, planFor, XML, xml, XmlNode, XmlWriter } from '@datacontract/xml';
import { SoapFault, type SoapFaultCode } from './fault';
import { partOptionsOf, type SoapOptions } from './options';
import { ADDRESSING, ENVELOPES, isEnvelopeNamespace } from './versions';

/** Each as SOAP 1.1 and 1.2 call it. */
const BLAME = [
  ['Client', 'Sender'],
  ['Server', 'Receiver'],
];
const STANDARD_CODES = ['Sender', 'Receiver', 'MustUnderstand', 'VersionMismatch', 'DataEncodingUnknown'];

/** Writes one envelope. */
export class EnvelopeWriter {
  private readonly output: ReturnType<typeof outputFor>;
  private readonly namespace: string;
  private readonly isNewer: boolean;
  /** Ids are those of the whole document. */
  private lastId = 0;

  constructor(
    private readonly model: RootModel,
    private readonly plan: DocumentPlan,
    private readonly options: SoapOptions,
  ) {
    this.output = outputFor(plan, options);
    this.isNewer = options.version === '1.2';
    this.namespace = ENVELOPES[options.version ?? '1.1'];
  }

  write(value: unknown): string {
    const { output, options } = this;
    const { action, to, messageId, relatesTo, headers = [] } = options;
    const addressing = Object.entries({
      Action: action,
      MessageID: messageId,
      RelatesTo: relatesTo,
      To: to,
    }).filter(([, text]) => text !== undefined);
    return new WriteWalk(value instanceof SoapFault ? 'SoapFault' : 'Envelope', options).run(() => {
      output.start(
        { name: 'Envelope', namespace: this.namespace },
        's',
        addressing.length > 0 ? { a: ADDRESSING } : undefined,
      );
      if (addressing.length + headers.length > 0) {
        this.open('Header');
        for (const [name, text] of addressing) {
          output.start({ name, namespace: ADDRESSING });
          // WCF marks these two.
          if (name === 'Action' || name === 'To') this.mustUnderstand();
          this.closeWith(text as string);
        }
        for (const header of headers) this.header(header);
        output.end();
      }
      this.open('Body');
      if (value instanceof SoapFault) this.fault(value);
      else this.part(this.model, this.plan, value);
      output.end();
      output.end();
      return output.finish();
    });
  }

  private open(name: string, namespace = this.namespace): void {
    this.output.start({ name, namespace });
  }

  private closeWith(text: string): void {
    this.output.text(text, this.output.escaper);
    this.output.end();
  }

  private mustUnderstand(): void {
    this.output.tag.attribute({ name: 'mustUnderstand', namespace: this.namespace }, '1');
  }

  private part({ label }: RootModel, plan: DocumentPlan, value: unknown, output = this.output): void {
    const walk = new WriteWalk(label, this.options);
    walk.lastId = this.lastId;
    walk.run(() => new XmlWriter(output, walk, plan).document(value));
    this.lastId = walk.lastId;
  }

  private instance(value: unknown, output?: typeof this.output): void {
    const model = modelOf(typeOfRoot(value));
    this.part(model, planFor(model, partOptionsOf(this.options)), value, output);
  }

  private header(header: object): void {
    const { value, mustUnderstand } = isPlainObject(header)
      ? header
      : { value: header, mustUnderstand: false };
    if (!mustUnderstand) return this.instance(value);
    // The attribute belongs on the header's own element, so that is made as a node first.
    const { dialect } = this.options;
    const apart = outputFor(this.plan, { dialect, declaration: false, prefixes: {} });
    this.instance(value, apart);
    const node = deserialize(XmlNode, apart.finish(), xml({ dialect }));
    const mark = XmlNode.attribute('mustUnderstand', '1', { namespace: this.namespace });
    const others = node.attributes.filter(
      (one) => one.name !== mark.name || !isEnvelopeNamespace(one.namespace),
    );
    this.instance(XmlNode.element(node.name, { ...node, attributes: [mark, ...others] }));
  }

  private code(tag: string, { name, namespace }: SoapFaultCode): void {
    if (!isName(name)) throw mismatch("an XML name as a fault's code", name);
    this.open(tag, this.isNewer ? this.namespace : '');
    this.closeWith(namespace === '' ? name : this.output.tag.qualify({ name, namespace }));
  }

  /** A service's own code is the only one in SOAP 1.1, and a subcode in 1.2. */
  private codesOf({ code, codeNamespace, subcodes }: SoapFault): SoapFaultCode[] {
    const { namespace, isNewer } = this;
    const name = BLAME.find((names) => names.includes(code))?.[Number(isNewer)] ?? code;
    const own = codeNamespace === undefined ? { name, namespace } : { name: code, namespace: codeNamespace };
    if (!isNewer) return [subcodes.at(-1) ?? own];
    const isStandard = codeNamespace === undefined && STANDARD_CODES.includes(name);
    const blame = { name: code.startsWith('Server') ? 'Receiver' : 'Sender', namespace };
    return [...(isStandard ? [] : [blame]), own, ...subcodes];
  }

  private fault(fault: SoapFault): void {
    const { output, isNewer } = this;
    const { reason, actor, detail } = fault;
    const codes = this.codesOf(fault);
    this.open('Fault');
    if (isNewer) {
      codes.forEach((code, index) => {
        this.open(index === 0 ? 'Code' : 'Subcode');
        this.code('Value', code);
      });
      codes.forEach(() => output.end());
      this.open('Reason');
      this.open('Text');
      output.tag.attribute({ name: 'lang', namespace: XML }, 'en', 'xml');
      this.closeWith(reason);
      output.end();
    } else {
      this.code('faultcode', codes[0]);
      this.open('faultstring', '');
      this.closeWith(reason);
    }
    if (actor !== undefined) {
      this.open(isNewer ? 'Node' : 'faultactor', isNewer ? this.namespace : '');
      this.closeWith(actor);
    }
    if (detail !== undefined && detail !== null) {
      this.open(isNewer ? 'Detail' : 'detail', isNewer ? this.namespace : '');
      if (detail instanceof XmlNode && detail.kind === 'text') output.text(detail.value, output.escaper);
      else this.instance(detail);
      output.end();
    }
    output.end();
  }
}
