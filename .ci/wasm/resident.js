// Usage: node resident.js COMMAND...
// Runs a command, and meanwhile compiles for each ./minizinc that it starts, which halves the cost of a small model.
'use strict';
const {spawn} = require('node:child_process');
const fs = require('node:fs');
const net = require('node:net');
const os = require('node:os');
const path = require('node:path');
const readline = require('node:readline');
const {Worker, isMainThread, parentPort, workerData} = require('node:worker_threads');
const compiler = require('./compiler.js');

async function work() {
    const output = [];
    const run = await compiler.start(workerData, {
        read: () => 0,
        write: (fd, bytes) => output.push([fd, Buffer.from(bytes).toString('latin1')]),
    });
    parentPort.on('message', ({args, folder}) => {
        const status = run(args, folder);
        parentPort.postMessage({status, output: output.splice(0)});
    });
}

/** Gives each request a thread of its own. A thread whose client is killed, or that crashes, is not used again. */
function server(code) {
    const idle = [];
    function serve(socket, request) {
        const worker = idle.pop() ?? new Worker(__filename, {workerData: code});
        const abandon = () => worker.terminate();
        const reply = answer => socket.end(JSON.stringify(answer));
        const crashed = error => {
            // Also to the build's log, since a test may take a failed compilation for a refusal of its model.
            console.error('MiniZinc crashed on', request, error);
            reply({status: 134, output: [[2, `MiniZinc crashed: ${error.message}\n`]]});
        };
        const finished = answer => {
            socket.off('close', abandon);
            worker.off('error', crashed);
            if (!socket.destroyed) idle.push(worker);
            reply(answer);
        };
        socket.once('close', abandon);
        worker.once('error', crashed).once('message', finished).postMessage(request);
    }
    return net.createServer(socket => {
        const lines = readline.createInterface({input: socket});
        socket.on('error', () => socket.destroy());
        lines.on('error', () => socket.destroy()).once('line', line => serve(socket, JSON.parse(line)));
    });
}

function main([command, ...args]) {
    // Optimise only the hottest functions.
    require('node:v8').setFlagsFromString('--wasm-tiering-budget=20000000');
    const folder = fs.mkdtempSync(path.join(os.tmpdir(), 'pith-wasm-'));
    process.on('exit', () => fs.rmSync(folder, {recursive: true, force: true}));
    const address = path.join(folder, 'socket');
    server(compiler.load()).listen(address, () => {
        const child = spawn(command, args, {stdio: 'inherit', env: {...process.env, PITH_WASM_SOCKET: address}});
        child.on('exit', status => process.exit(status ?? 1));
        for (const signal of ['SIGHUP', 'SIGINT', 'SIGTERM']) process.on(signal, () => child.kill(signal));
    });
}

if (isMainThread) main(process.argv.slice(2));
else work();
