/** What a tree can do beyond a map. Depths count from 1, the roots. */
import { textOf } from '../../../values/text.ts';
import { Tree } from '../../../values/tree.ts';
import { integer } from '../../library/arguments.ts';
import { type ClassDefinition, methodTable } from '../../methods.ts';
import { expecting } from '../arguments.ts';
import { action } from '../tables.ts';

const aTree = expecting('a tree', (value) => value instanceof Tree);

const subtrees = (tree: Tree) => tree.branches().map(([, below]) => below);
const singleRooted = (tree: Tree) => tree.branches().map(([key, below]) => new Tree().set(key, below));

function treesAtDepth(tree: Tree, depth: number): Tree[] {
  let level = depth < 1 ? [] : [tree];
  for (let reached = 1; reached < depth && level.length > 0; reached++) level = level.flatMap(subtrees);
  return level;
}

/** A tree for each object with nothing below it, the shallowest first. */
function leafTrees(tree: Tree): Tree[] {
  const levels: Tree[][] = [];
  for (let level = [tree]; level.length > 0; level = level.flatMap(subtrees)) levels.push(level);
  return levels.flat().flatMap(singleRooted).filter(isLeaf);
}

function isLeaf(tree: Tree): boolean {
  return subtrees(tree).every((below) => below.size === 0);
}

function addTree(tree: Tree, added: Tree): void {
  for (const [key, below] of added.branches()) addTree(tree.branch(key), below);
}

function outline(tree: Tree, indent = ''): string[] {
  return tree
    .branches()
    .flatMap(([key, below]) => [`${indent}|--${textOf(key)}`, ...outline(below, `${indent}   `)]);
}

const rootsOf = (trees: Tree[]) => trees.flatMap((tree) => tree.keys());

export const treeMethods = methodTable((value) => value instanceof Tree, {
  getTreesAtDepth: (self, [depth]) => treesAtDepth(self, integer(depth)),
  getObjectsAtDepth: (self, [depth]) => rootsOf(treesAtDepth(self, integer(depth))),
  getLeafTrees: leafTrees,
  getLeafObjects: (self) => rootsOf(leafTrees(self)),
  isLeaf,
  splitParents: singleRooted,
  addTree: action((self, [added]) => addTree(self, aTree(added))),
  prettyPrint: (self) => outline(self).join('\n'),
});

export const treeClass: ClassDefinition = {
  name: 'Tree',
  construct(roots) {
    const tree = new Tree();
    for (const root of roots) tree.branch(root);
    return tree;
  },
};
