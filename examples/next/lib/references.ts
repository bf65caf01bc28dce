'use server';

import { listOrders } from './store';

/** A request in the browser, and a plain call on the server. */
export async function isReferenceFree(reference: string, ownId: string): Promise<boolean> {
  const orders = await listOrders();
  return !orders.some((other) => other.reference === reference && other.id !== ownId);
}
