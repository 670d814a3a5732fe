package org.intarsia.child.process;

import java.io.File;
import java.util.ArrayList;
import java.util.List;

/**
 * Runs a child that speaks only Node's IPC. Java cannot hand a process such a channel, so a small
 * Node program forks the child and relays its messages as frames.
 */
final class NodeIpcRelay {
  private static final String RELAY =
      """
      const [, program, ...args] = process.argv;
      const child = require('child_process').fork(require('fs').realpathSync(program), args,
        {execArgv: [], stdio: ['ignore', 2, 2, 'ipc']});
      child.on('exit', code => process.stdout.write('', () => process.exit(code ?? 1)));
      child.on('message', message => {
        const body = JSON.stringify(message);
        process.stdout.write(`Content-Length: ${Buffer.byteLength(body)}\\r\\n\\r\\n${body}`);
      });
      let input = Buffer.alloc(0);
      process.stdin.on('end', () => child.disconnect()).on('data', chunk => {
        input = Buffer.concat([input, chunk]);
        for (let start; (start = input.indexOf('\\r\\n\\r\\n') + 4) > 3; ) {
          const end = start + Number(/\\d+/.exec(input.subarray(0, start)));
          if (input.length < end) break;
          child.send(JSON.parse(input.subarray(start, end)));
          input = input.subarray(end);
        }
      });
      """;

  private NodeIpcRelay() {}

  /** The command itself, unless it has the argument by which a server is told to use IPC. */
  static List<String> relayed(List<String> command) {
    if (!command.contains("--node-ipc")) {
      return command;
    }
    boolean namesNode = new File(command.get(0)).getName().matches("node(\\.exe)?");
    List<String> relayed =
        new ArrayList<>(List.of(namesNode ? command.get(0) : "node", "-e", RELAY, "--"));
    relayed.addAll(command.subList(namesNode ? 1 : 0, command.size()));
    return relayed;
  }
}
