// Tagwright needs neither of these.
/** @type {import('next').NextConfig} */
export default {
  // Next would otherwise take the checkout around this folder for the root.
  turbopack: { root: import.meta.dirname },
  // `next dev` would otherwise add instructions for coding agents to this folder.
  agentRules: false,
};
