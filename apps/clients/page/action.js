/** Stands for the stub that Next.js puts in place of a server action: it posts the arguments and gives the result. */
export async function createUserAction(...args) {
  const response = await fetch('/api/action', { method: 'POST', body: JSON.stringify(args) });
  return response.json();
}
