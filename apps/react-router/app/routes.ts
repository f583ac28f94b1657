import { index, type RouteConfig, route } from '@react-router/dev/routes';

export default [
  index('routes/home.ts'),
  route(':language', 'routes/new-invoice.tsx'),
  route(':language/help', 'routes/help.tsx'),
  route(':language/invoices/:id', 'routes/invoice.tsx'),
  route(':language/members/:id', 'routes/member.tsx'),
] satisfies RouteConfig;
