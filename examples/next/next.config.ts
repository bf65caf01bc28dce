import type { NextConfig } from 'next';

// `next dev` would otherwise add instructions for coding agents to this folder.
export default { agentRules: false } satisfies NextConfig;
