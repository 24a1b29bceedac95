/** What the shared cases need, from the context of a test of node:test. */
export const toolsOf = ({ mock }) => ({
	stub: (object, name, implementation) => mock.method(object, name, implementation),
	fakeTimers() {
		mock.timers.enable();
		return (milliseconds) => mock.timers.tick(milliseconds);
	},
});
