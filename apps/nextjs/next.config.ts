import createNextIntlPlugin from 'next-intl/plugin';

export default createNextIntlPlugin()({
  // There is another lockfile further up, which Next.js would take for this app's.
  turbopack: { root: import.meta.dirname },
  // Next.js would write an AGENTS.md, and look online for upgrades.
  agentRules: false,
  experimental: { agentUpgrade: false },
});
