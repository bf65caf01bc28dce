import { PAYLOAD_TYPE, payloadAddress, readPayload, type Payload } from './payload.js';

/** Asks the server about a page. Where middleware or a proxy answers in its place, gives that. */
export async function fetchPayload(url: URL, init: RequestInit): Promise<Payload | Response> {
  const response = await fetch(payloadAddress(url), init);
  const isPayload = response.headers.get('content-type')?.startsWith(PAYLOAD_TYPE);
  return isPayload ? readPayload(await response.text()) : response;
}
