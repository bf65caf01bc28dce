import { HttpError } from '../router/interruptions.js';

export const tooLarge = (limit: number): HttpError =>
  new HttpError(413, `This request is larger than the limit of ${limit} bytes.`);

/** A request whose body ends in a 413 past a limit, and in a 400 where it cannot be read. */
export class LimitedRequest extends Request {
  constructor(address: string, { method, headers, signal, body }: Request, limit: number) {
    let size = 0;
    const counter = (): TransformStream<Uint8Array> =>
      new TransformStream({
        transform(chunk, controller) {
          size += chunk.byteLength;
          if (size > limit) throw tooLarge(limit);
          controller.enqueue(chunk);
        },
      });
    const init = { method, headers, signal, body: body?.pipeThrough(counter()), duplex: 'half' };
    super(address, init);
  }

  override json(): Promise<unknown> {
    return super.json().catch(unreadable('JSON'));
  }

  override formData(): Promise<FormData> {
    return super.formData().catch(unreadable('form data'));
  }
}

function unreadable(expected: string): (error: unknown) => never {
  return (error) => {
    throw error instanceof HttpError
      ? error
      : new HttpError(400, `The body of this request is not ${expected}.`);
  };
}
