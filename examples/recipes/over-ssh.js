// Builds the command that runs a program over ssh. It contacts no host: a local shell plays the remote one.
import { quote, run } from 'polyspawn';

const words = process.argv.length > 2 ? process.argv.slice(2) : ['printf', '[%s]', "it's", 'two words', '$HOME; id'];

// ssh joins its arguments with spaces and gives them to the remote shell, so each is quoted for that shell.
const line = words.map((word) => quote(word, 'sh')).join(' ');
const command = ['ssh', '-o', 'BatchMode=yes', '--', 'deploy@host.example', line];
console.log(`Pass this to run(): ${JSON.stringify(command)}`);

const { stdout } = await run('sh', ['-c', line]);
console.log(`The host would print: ${stdout}`);
