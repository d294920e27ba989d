import { readFileSync } from 'node:fs';
import { deserialize, json, patch, serialize, xml } from 'datacontract-ts';
import { soap, SoapFault } from 'datacontract-ts/soap';
import { Film, Library, Money } from './library-immutable.js';
import { Route } from './route-immutable.js';
import { Count, CountResponse, Reason, Stock, StockFault } from './stock-immutable.js';
import { Ticket } from './ticket-immutable.js';

const text = (file: string) => readFileSync(file, 'utf8');

const library = deserialize(Library, text('library.xml'), xml());
const [work, film] = library.works;
console.log(library.state, library.floors, library.tags, work.id, work.title, library.setting);
console.log(film instanceof Film && `${film.title} ${film.shown} ${film.poster}`);
console.log(
  library.items.map(({ kind, value }) => `${kind} ${value instanceof Money ? value.value : value}`),
);
console.log(Object.isFrozen(library), serialize(library, xml()));

const route = deserialize(Route, text('route.xml'), xml());
console.log(route.code, route.stops[0].km, serialize(route, xml()), serialize(route, json()));
console.log(patch(text('route.xml'), Route.of({ ...route, name: 'Shore' }), xml()).trim());

const ticket = deserialize(Ticket, text('ticket.json'), json());
console.log(ticket.id, ticket.legs[1].late, serialize(ticket, json()));

const format = soap({
  dialect: 'DataContractSerializer',
  action: Stock.count.action,
  faults: Stock.count.faults,
});
console.log(serialize(Count.of({ skus: ['A1', null] }), format));
const answer = serialize(CountResponse.of({ countResult: new Map([['A1', 3]]) }), format);
console.log(deserialize(Stock.count.output, answer, format).countResult);
const detail = StockFault.of({ sku: 'A1', reason: Reason.SoldOut });
try {
  deserialize(Stock.count.output, serialize(new SoapFault('None left', { detail }), format), format);
} catch (error) {
  if (error instanceof SoapFault && error.detail instanceof StockFault)
    console.log(error.reason, error.detail.reason);
}
