// For mongosh: starts the replica set and gives Hotpass its user. It is safe to run again.
/* global Mongo, print, sleep */
const { MONGODB_MEMBERS, MONGODB_ROOT_PASSWORD, MONGODB_PASSWORD } = process.env;
const hosts = MONGODB_MEMBERS.split(',');
const root = `mongodb://root:${encodeURIComponent(MONGODB_ROOT_PASSWORD)}`;
const PATIENCE_MS = 300_000;

keepTrying(startReplicaSet);
keepTrying(saveUser);
print('The replica set and the user hotpass are ready.');

function startReplicaSet() {
  const first = new Mongo(`${root}@${hosts[0]}/?directConnection=true`).getDB('admin');
  if (first.hello().setName) return;
  const members = hosts.map((host, _id) => ({ _id, host }));
  first.runCommand({ replSetInitiate: { _id: 'hotpass', members } });
}

function saveUser() {
  const data = new Mongo(`${root}@${MONGODB_MEMBERS}/?replicaSet=hotpass`).getDB('hotpass');
  // Migrations change indexes and collections, and `hotpass doctor` reads the server's settings.
  const roles = ['readWrite', 'dbAdmin', { role: 'clusterMonitor', db: 'admin' }];
  const user = { pwd: MONGODB_PASSWORD, roles };
  if (data.getUser('hotpass')) data.updateUser('hotpass', user);
  else data.createUser({ user: 'hotpass', ...user });
}

function keepTrying(step) {
  const deadline = Date.now() + PATIENCE_MS;
  for (;;) {
    try {
      // Not `return step()`, whose failure mongosh would let past the catch.
      step();
      return;
    } catch (error) {
      if (Date.now() > deadline) throw error;
      print(`Waiting for MongoDB: ${error.message}`);
      sleep(2000);
    }
  }
}
