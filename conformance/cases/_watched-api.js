/** An API on the backend under test, with some capabilities changed, and the list of the requests that reach it. */
export function watchApi({ createApi, backend }, changes = {}) {
	const requests = [];
	const watch = (method) => (request) => {
		requests.push(request);
		return backend[method](request);
	};
	const { name, host } = backend;
	const capabilities = { ...backend.capabilities, ...changes };
	return { ...createApi({ name, capabilities, host, spawn: watch('spawn'), spawnSync: watch('spawnSync') }), requests };
}
