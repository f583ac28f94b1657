export default {
  testEnvironment: 'jsdom',
  setupFilesAfterEnv: ['whatwg-fetch', './test-setup.ts'],
};
