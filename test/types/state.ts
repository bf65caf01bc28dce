import {
  asyncState,
  collection,
  computed,
  resource,
  signal,
  state,
  store,
  suspense,
  watch,
} from 'tagwright/signals';

const cart = store(
  { prices: [1] },
  {
    getters: { sum: ({ prices }) => prices.reduce((a, b) => a + b, 0) },
    actions: { add: (cart, price: number) => cart.prices.push(price) },
  },
);
cart.sum satisfies number;
cart.add(2) satisfies number;
// @ts-expect-error: an action's arguments are typed
cart.add('2');
// @ts-expect-error: a getter is read-only
cart.sum = 1;

const user = computed(state({ name: 'a' }), { initial: ({ name }) => name.charAt(0) });
user.initial satisfies string;
watch(user, { name: (name, old) => name.concat(old) });
watch(signal(1), (count) => count.toFixed());
// @ts-expect-error: a key that the state lacks
watch(user, { nmae: () => {} });

// @ts-expect-error: a change to a key that the items lack
collection([{ id: 1 }]).update(({ id }) => id > 0, { name: 'a' });

asyncState<string[]>([]).data satisfies string[];
suspense(
  resource(async () => 1),
  { ready: (count) => count.toFixed() },
).value satisfies string | undefined;
