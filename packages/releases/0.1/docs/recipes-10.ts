import { DataContract, DataMember } from 'datacontract-ts';
import { XmlSerializable, appendTo, fromNode, toDocument } from 'datacontract-ts/dom';
import { create, type XMLBuilder } from 'xmlbuilder2';

@XmlSerializable()
class Point {
  constructor(
    readonly x: number,
    readonly y: number,
  ) {
    Object.freeze(this);
  }

  writeXml(element: XMLBuilder): void {
    element.txt(`${this.x} ${this.y}`);
  }

  static readXml(element: XMLBuilder): Point {
    const [x, y] = (element.node.textContent ?? '').split(' ').map(Number);
    return new Point(x, y);
  }
}

@DataContract()
class Pin {
  @DataMember('At', Point) at = new Point(1, 2);
}

console.log(toDocument(new Pin()).end());

const map = create().ele('Map');
const pin = appendTo(map, new Pin());
console.log(map.end({ headless: true }), fromNode(Pin, pin).at);
