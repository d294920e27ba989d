import { DateTime, fromInvariantString, t, toInvariantString } from 'datacontract-ts';

console.log(toInvariantString(1.234567e-24));
console.log(toInvariantString(DateTime.fromString('2031-05-04T10:00:00.1234567')));
for (const text of ['1.234,567E-24', '0x10', '']) {
  try {
    fromInvariantString(t.double, text);
  } catch (error) {
    console.log(String(error));
  }
}
