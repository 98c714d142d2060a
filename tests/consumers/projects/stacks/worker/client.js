export default {
  async test(_, { first, second, icon }) {
    for (const isolate of [first, first, second, second]) {
      const response = await isolate.fetch(`http://127.0.0.1/?name=${icon}`);
      console.log(await response.text());
    }
  },
};
