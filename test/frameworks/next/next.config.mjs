export default {
  output: 'export',
  distDir: 'dist',
  trailingSlash: true,
  typescript: { ignoreBuildErrors: true },
  experimental: { agentUpgrade: false },
};
