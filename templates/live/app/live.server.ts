import { memoryStore, redisStore, type LiveOptions } from 'tagwright/live';

const url = process.env.REDIS_URL;

// With Redis, sessions outlast a deploy, and any number of machines can serve them.
export default { store: url ? redisStore({ url }) : memoryStore() } satisfies LiveOptions;
