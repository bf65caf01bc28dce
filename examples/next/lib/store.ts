// In place of a database. It lasts until the server stops.
import { connection } from 'next/server';
import type { Coffee } from './coffees';
import type { Order } from './order';

export interface Settings {
  roastery: string;
  showsTotals: boolean;
}

interface Store {
  orders: Map<string, Order>;
  /** The bags that one roast yields. */
  batch: Record<Coffee, number>;
  settings: Settings;
}

const firstOrders: Order[] = [
  {
    id: '1',
    cafe: 'Café Marlowe',
    email: 'ines@marlowe.example',
    reference: 'PO-1041',
    day: '2027-03-02',
    items: [
      { coffee: 'house', bags: 12 },
      { coffee: 'ethiopia', bags: 4 },
    ],
    grind: 'espresso',
    notes: 'Ring at the side door.',
    isWeekly: true,
  },
  {
    id: '2',
    cafe: 'The Reading Room',
    email: 'tom@readingroom.example',
    reference: 'PO-1042',
    day: '2027-03-04',
    items: [{ coffee: 'colombia', bags: 6 }],
    grind: 'filter',
    notes: '',
    isWeekly: false,
  },
];

// Next may load a module more than once, and every copy must see the same data.
const shared = globalThis as { store?: Store };

async function open(): Promise<Store> {
  // A page that reads the store is rendered for each request, and not once by the build.
  await connection();
  return (shared.store ??= {
    orders: new Map(firstOrders.map((order) => [order.id, order])),
    batch: { house: 60, colombia: 30, ethiopia: 10, decaf: 20 },
    settings: { roastery: 'Kiln Coffee', showsTotals: true },
  });
}

export const listOrders = async () => [...(await open()).orders.values()];

export const findOrder = async (id: string) => (await open()).orders.get(id);

/** Adds the order, unless its id is that of a stored one. */
export async function putOrder(order: Order): Promise<void> {
  const { orders } = await open();
  const id = orders.has(order.id) ? order.id : String(orders.size + 1);
  orders.set(id, { ...order, id });
}

export const getBatchSizes = async () => (await open()).batch;

export const getSettings = async () => (await open()).settings;

export async function putSettings(settings: Settings): Promise<void> {
  (await open()).settings = settings;
}
