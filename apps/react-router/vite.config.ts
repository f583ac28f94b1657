import { reactRouter } from '@react-router/dev/vite';

export default { plugins: [reactRouter()], server: { host: '127.0.0.1' } };
