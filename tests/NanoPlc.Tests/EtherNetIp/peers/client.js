// Works the soft PLC at 127.0.0.1 with st-ethernet-ip, and prints what it finds.
const { Controller, Tag, TagGroup, IO } = require("st-ethernet-ip");

const PLC = "127.0.0.1";
const OWN = "127.0.0.2";

async function until(happened) {
  while (!(await happened())) await new Promise((go) => setTimeout(go, 5));
}

async function connect(isConnected) {
  const plc = new Controller(isConnected);
  plc.timeout_sp = 60000;
  await plc.connect(PLC, 0);
  plc.get = async (name, count = 1, program = null) => {
    const tag = plc.newTag(name, program, false, count > 1 ? 1 : 0, count);
    await plc.readTag(tag);
    return tag;
  };
  plc.value = async (...names) => (await plc.get(...names)).value;
  plc.put = async (name, value) => {
    const count = Array.isArray(value) ? value.length : 1;
    const tag = await plc.get(name, count);
    tag.value = value;
    await plc.writeTag(tag);
    return plc.value(name, count);
  };
  return plc;
}

async function tags(isConnected) {
  const plc = await connect(isConnected);
  console.log(`${plc.properties.name} ${plc.properties.version}, ${plc.tagList.length} tags`);
  console.log(`fixed ${await plc.value("FIXED")}`);

  const written = [];
  const values = { flag: true, s8: -3, s16: -300, s32: 70000, s64: -5000000000n, r32: 1.5, "s16.1": true };
  for (const [name, value] of Object.entries(values)) written.push(`${name} ${await plc.put(name, value)}`);
  console.log(written.join(", "));
  await plc.put("s16.1", false);

  const curve = await plc.put("curve", Array.from({ length: 300 }, (_, i) => 3 * i));
  const table = JSON.stringify(await plc.put("Table", [1, 2, 3, 4]));
  console.log(`grid[1,2] ${await plc.put("grid[1,2]", 12)}, Table ${table}, curve ${curve.length} values up to ${curve[299]}`);

  console.log(`text ${await plc.value("text")}, then ${await plc.put("text", "from node")}`);
  await plc.put("text", "hello");
  console.log(`job.steps[2] ${JSON.stringify(await plc.put("job.steps[2]", { on: true, speed: 2.5, mark: 7 }))}`);

  const count = await plc.value("Main.count");
  await until(async () => (await plc.value("count", 1, "Main")) > count);
  console.log(`job ${(await plc.value("job")).steps[1].speed}, count rises`);
  await plc.put("fixed", 1).catch((error) => console.log(`fixed is refused with ${error.generalStatusCode}`));

  const group = new TagGroup();
  const members = [new Tag("s32"), new Tag("s16")];
  members.forEach((tag) => group.add(tag));
  await plc.readTagGroup(group);
  console.log(`group ${members.map((tag) => tag.value).join(" ")}`);
  await plc.disconnect();
}

async function cyclic() {
  const scanner = new IO.Scanner(2222, OWN);
  const assemblies = {
    configInstance: { assembly: 1, size: 0 },
    outputInstance: { assembly: 100, size: 4 },
    inputInstance: { assembly: 101, size: 8 },
  };

  // Its own check for silence would begin again after four periods, which a busy computer can take.
  const everyInterval = global.setInterval;
  global.setInterval = () => {};
  const connection = scanner.addConnection(assemblies, 100, PLC);
  global.setInterval = everyInterval;

  let echoed = 0;
  while (echoed < 8) {
    connection.outputData.writeInt16LE(echoed + 1);
    await until(() => connection.inputData.readInt16LE(0) === echoed + 1);
    echoed++;
  }

  const plc = await connect(false);
  console.log(`class 1 has echoed ${echoed} values beside ${connection.inputData.readInt32LE(4)}, state ${await plc.value("D2")}`);
  connection.run = false;
  await until(async () => (await plc.value("D2")) !== 1);
  console.log(`lost: state ${await plc.value("D2")}, D50 ${(await plc.getAttributeSingle(4, 101, 3)).readInt16LE(0)}`);
}

tags(true)
  .then(() => tags(false))
  .then(cyclic)
  .then(
    () => process.exit(0),
    (error) => {
      console.error(error);
      process.exit(1);
    },
  );
