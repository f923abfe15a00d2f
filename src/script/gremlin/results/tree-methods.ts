/** What a tree can do beyond a map. Depths count from 1, the roots. */
import { textOf } from '../../../values/text.ts';
import { Tree } from '../../../values/tree.ts';
import { integer } from '../../library/arguments.ts';
import { charged, deeper, flatMapped } from '../../library/limits.ts';
import { joined } from '../../library/long-text.ts';
import { type ClassDefinition, methodTable } from '../../methods.ts';
import { expecting } from '../arguments.ts';
import { action } from '../tables.ts';

const aTree = expecting('a tree', (value) => value instanceof Tree);

const subtrees = (tree: Tree) => tree.branches().map(([, below]) => below);
const singleRooted = (tree: Tree) => tree.branches().map(([key, below]) => new Tree().set(key, below));

function treesAtDepth(tree: Tree, depth: number): Tree[] {
  let level = depth < 1 ? [] : [tree];
  for (let reached = 1; reached < depth && level.length > 0; reached++) level = flatMapped(level, subtrees);
  return level;
}

function* levelsOf(tree: Tree): Generator<Tree[]> {
  for (let level = [tree], depth = 0; level.length > 0; depth = deeper(depth)) {
    yield level;
    level = flatMapped(level, subtrees);
  }
}

/** A tree for each object with nothing below it, the shallowest first. */
function leafTrees(tree: Tree): Tree[] {
  return flatMapped(levelsOf(tree), (level) => flatMapped(level, singleRooted).filter(isLeaf));
}

function isLeaf(tree: Tree): boolean {
  return subtrees(tree).every((below) => below.size === 0);
}

function addTree(tree: Tree, added: Tree, depth = 0): void {
  for (const [key, below] of charged(added).branches()) addTree(tree.branch(key), below, deeper(depth));
}

function outline(tree: Tree, depth = 0): string[] {
  const indent = '   '.repeat(depth);
  return flatMapped(tree.branches(), ([key, below]) => [
    `${indent}|--${textOf(key)}`,
    ...outline(below, deeper(depth)),
  ]);
}

const rootsOf = (trees: Tree[]) => flatMapped(trees, (tree) => tree.keys());

export const treeMethods = methodTable((value) => value instanceof Tree, {
  getTreesAtDepth: (self, [depth]) => treesAtDepth(self, integer(depth)),
  getObjectsAtDepth: (self, [depth]) => rootsOf(treesAtDepth(self, integer(depth))),
  getLeafTrees: leafTrees,
  getLeafObjects: (self) => rootsOf(leafTrees(self)),
  isLeaf,
  splitParents: singleRooted,
  addTree: action((self, [added]) => addTree(self, aTree(added))),
  prettyPrint: (self) => joined(outline(self), String, '\n'),
});

export const treeClass: ClassDefinition = {
  name: 'Tree',
  construct(roots) {
    const tree = new Tree();
    for (const root of roots) tree.branch(root);
    return tree;
  },
};
