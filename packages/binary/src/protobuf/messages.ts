import { compileProtobufReader, compileProtobufWriter, settings } from '@datacontract/compiler';
import type { Messages } from './plan';
import { narrow } from './wire';

/** Reads and writes in the general way, until it has been used enough to be compiled. */
export function messagesOf(
  slot: Messages['slot'],
  plans: Messages['plans'],
  subtypesOf: Messages['subtypesOf'],
): Messages {
  const read: Messages['read'] = (reader) => reader.message(messages);
  const write: Messages['write'] = (writer, instance) => writer.message(messages, instance);
  let [reads, writes] = [0, 0];
  const messages: Messages = {
    slot,
    plans,
    subtypesOf,
    read(reader) {
      if (reads++ >= settings.threshold) messages.read = compileProtobufReader(messages, narrow) ?? read;
      return reader.message(messages);
    },
    write(writer, instance) {
      if (writes++ >= settings.threshold) messages.write = compileProtobufWriter(messages) ?? write;
      writer.message(messages, instance);
    },
  };
  return messages;
}
