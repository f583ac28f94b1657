export default {
  test: { environment: 'jsdom', globals: true, setupFiles: ['./test-setup.ts'] },
};
