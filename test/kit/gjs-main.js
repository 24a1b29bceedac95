// Runs the script that it is given as a plain script, and then GJS's event loop, for as long as that has work.
const [, source] = imports.gi.GLib.file_get_contents(ARGV[0]);
Function(new TextDecoder().decode(source))();
runEventLoop();
