/** The name of a native tag, or on the custom side that of its counterpart. */
export const tagOf = (stage, name) => (stage.side === 'native' ? name : `x-${name}`);
