import { settings } from '@datacontract/compiler';
import { Row, Run } from '@datacontract/core';
import { XmlScanner } from '../../xml/src/read/scanner';

/** Runs `work` with saxes as the only source of XML, and with no compiled code, no run and no row. */
export function withoutShortcuts<T>(work: () => T): T {
  const [{ next }, { match }, { write }] = [XmlScanner.prototype, Run.prototype, Row.prototype];
  const { isOn } = settings;
  settings.isOn = false;
  XmlScanner.prototype.next = () => false;
  Run.prototype.match = () => null;
  Row.prototype.write = () => false;
  try {
    return work();
  } finally {
    settings.isOn = isOn;
    XmlScanner.prototype.next = next;
    Run.prototype.match = match;
    Row.prototype.write = write;
  }
}
