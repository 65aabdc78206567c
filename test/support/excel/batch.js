// Runs one of office.js's batches. An object of the model is `{ type, identity, get, set, call, item, items }`.
import { ExcelError, known, refuseUnless } from "./errors";

const [GLOBAL, NEW_OBJECT, METHOD_PATH, PROPERTY, INDEXER, REFERENCE] = [1, 2, 3, 4, 5, 6];
const [INSTANTIATE, QUERY, METHOD, SET_PROPERTY, TRACE] = [1, 2, 3, 4, 5];

const capitalised = (name) => name[0].toUpperCase() + name.slice(1);

async function query(object, names) {
  if (object.items) return { _Items: await Promise.all((await object.items()).map((item) => query(item, names))) };
  const value = { ...object.identity };
  for (const name of names.map(capitalised)) value[name] = await known(object.get, name, `${object.type}'s property`)();
  return value;
}

/** Gives the reply's body. As in Excel, the actions before one that fails stay done. */
export async function runBatch({ ObjectPaths, Actions }, { workbook, services, references }) {
  const found = new Map();
  const find = (id) => (found.has(id) ? found : found.set(id, follow(ObjectPaths[id]))).get(id);

  const argumentsOf = ({ ArgumentInfo: { Arguments = [], ReferencedObjectPathIds: ids } = {} }) =>
    Promise.all(
      Arguments.map((value, index) => (typeof ids?.[index] === "number" && ids[index] ? find(value) : value)),
    );

  async function existing(id) {
    const object = await find(id);
    refuseUnless(object, "InvalidObjectPath", "The object is a null object.");
    return object;
  }

  async function follow(path) {
    const { ObjectPathType: kind, Name: name } = path;
    if (kind === GLOBAL) return workbook;
    if (kind === NEW_OBJECT) return known(services, name, "the service");
    if (kind === REFERENCE) return references.get(name);
    const parent = await existing(path.ParentObjectPathId);
    const follows = {
      [METHOD_PATH]: () => known(parent.call, name, `${parent.type}'s method`),
      [PROPERTY]: () => known(parent.get, name, `${parent.type}'s property`),
      [INDEXER]: () => known(parent, "item", `${parent.type}'s`),
    };
    return known(follows, kind, "paths of type")()(...(await argumentsOf(path)));
  }

  /** office.js asks the host to keep a range, so that a later batch can use it. */
  function keep(object) {
    const id = `reference ${references.size}`;
    references.set(id, object);
    object.identity = { ...object.identity, _ReferenceId: id };
  }

  const actions = {
    async [INSTANTIATE]({ ObjectPathId }) {
      const object = await find(ObjectPathId);
      return object && { ...object.identity };
    },
    async [QUERY]({ ObjectPathId, QueryInfo }) {
      const object = await find(ObjectPathId);
      return object && query(object, known(QueryInfo, "Select", "a load without"));
    },
    async [METHOD](action) {
      if (action.Name === "_KeepReference")
        return find(action.ObjectPathId).then((object) => void (object && keep(object)));
      const object = await existing(action.ObjectPathId);
      return known(object.call, action.Name, `${object.type}'s method`)(...(await argumentsOf(action)));
    },
    async [SET_PROPERTY](action) {
      const object = await existing(action.ObjectPathId);
      const [value] = await argumentsOf(action);
      refuseUnless(value !== null && value !== undefined, "InvalidArgument", `${action.Name} cannot be null.`);
      await known(object.set, action.Name, `a way to set ${object.type}'s`)(value);
    },
    [TRACE]({ Id }) {
      traced.push(Id);
      return null;
    },
  };

  const results = [];
  const traced = [];
  for (const [index, action] of Actions.entries()) {
    try {
      const value = await known(actions, action.ActionType, "actions of type")(action);
      if (value !== undefined) results.push({ ActionId: action.Id, Value: value });
    } catch (error) {
      if (!(error instanceof ExcelError)) throw error;
      return { Error: { Code: error.code, Message: error.message, ActionIndex: index }, TraceIds: traced };
    }
  }
  return { Results: results, TraceIds: traced };
}
