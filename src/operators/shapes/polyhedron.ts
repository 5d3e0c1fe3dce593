// ⟨normalⱼ, x⟩ ≤ offsetⱼ for all j; not empty.
import { CutPool } from "../../math/cutPool";
import { excess, fromOffset, type HalfSpace } from "../../math/halfSpace";
import { apply, identity, invert, type Matrix } from "../../math/matrix";
import { EPSILON, withinRounding } from "../../math/rounding";
import { texMatrix, texVector } from "../../math/tex";
import {
  addScaled,
  distance,
  dot,
  filled,
  isZero,
  maxAbs,
  norm,
  range,
  scale,
  slice,
  sub,
  unit,
  type Vec,
} from "../../math/vector";
import { tidy } from "../fields";
import { cone, face } from "../pieces";
import type { Grip, Shape } from "../types";

interface Polyhedron {
  normals: Matrix;
  offsets: Vec;
}

/** A row 0 ≤ offset says nothing, and has no face. */
const facesOf = ({ normals, offsets }: Polyhedron): HalfSpace[] =>
  normals.flatMap((normal, j) => (norm(normal) > 0 ? [fromOffset(normal, offsets[j])] : []));

function poolOf(faces: HalfSpace[], dim: number): CutPool {
  const pool = new CutPool(dim, faces.length);
  for (const { normal, anchor } of faces) pool.add(normal, anchor, 0, 4 * EPSILON * norm(anchor));
  return pool;
}

/** Conflicts that leave points farther out than this are rounding, not emptiness. */
const EMPTY_RADIUS = 1e3;

function faceGrip(fields: Polyhedron, j: number, at: Vec): Grip<Polyhedron> {
  const move = (to: Vec) => ({ offsets: fields.offsets.with(j, tidy(dot(fields.normals[j], to))) });
  return { name: `face ${j + 1}`, at, move };
}

/** A polygon's vertices. Each of the two edges at a vertex turns about its other end. */
function vertexGrips(fields: Polyhedron): Grip<Polyhedron>[] {
  const { normals, offsets } = fields;
  const faces = facesOf(fields);
  const vertices: { at: Vec; edges: number[] }[] = [];
  for (const i of range(normals.length)) {
    for (const j of range(i)) {
      const inverse = invert([normals[j], normals[i]]);
      const at = inverse && apply(inverse, [offsets[j], offsets[i]]);
      if (!at || faces.some((face) => excess(face, at) > 1e-9 * norm(face.normal) * (1 + norm(at))))
        continue;
      if (vertices.every((vertex) => distance(vertex.at, at) > 1e-9))
        vertices.push({ at, edges: [j, i] });
    }
  }
  return vertices.map((vertex, index) => ({
    name: `vertex ${index + 1}`,
    at: vertex.at,
    move(to) {
      const moved = { normals: [...normals], offsets: [...offsets] };
      for (const edge of vertex.edges) {
        const end = vertices.find((other) => other !== vertex && other.edges.includes(edge));
        if (end) {
          const [was, now] = [sub(vertex.at, end.at), sub(to, end.at)];
          const outward = Math.sign(dot([-was[1], was[0]], normals[edge]));
          moved.normals[edge] = scale([-now[1], now[0]], outward).map(
            (x) => Number(x.toFixed(10)) + 0,
          );
        }
        moved.offsets[edge] = tidy(dot(moved.normals[edge], to));
      }
      const staysConvex = vertexGrips(moved).length === vertices.length;
      return staysConvex ? moved : {};
    },
  }));
}

export const polyhedron: Shape<"polyhedron", Polyhedron> = {
  name: "polyhedron",
  label: "Polygon or polyhedron",
  formula: "$⟨n_j, x⟩ ≤$ offset$_j$",
  fields: {
    normals: {
      label: "normals",
      type: "normals",
      initial: (dim) => [...identity(dim).map((row) => sub(filled(dim), row)), filled(dim, 1)],
    },
    offsets: { label: "offsets", type: "offsets", initial: (dim) => filled(dim + 1, 1) },
  },
  check(fields, dim) {
    const { normals, offsets } = fields;
    if (offsets.length !== normals.length) {
      return {
        field: "offsets",
        cause: `there are ${normals.length} normals but ${offsets.length} offsets`,
      };
    }
    const pool = poolOf(facesOf(fields), dim);
    pool.begin(filled(dim), 0);
    const possible = normals.every((normal, j) => norm(normal) > 0 || offsets[j] >= 0);
    return possible && pool.settle(EMPTY_RADIUS)
      ? null
      : { field: "offsets", cause: "the polyhedron is empty: no point meets all its inequalities" };
  },
  build(fields, dim) {
    const faces = facesOf(fields);
    const pool = poolOf(faces, dim);
    const project = (y: ArrayLike<number>, at: number) => {
      pool.begin(y, at);
      pool.settle(Infinity);
    };
    const reach = 1 + maxAbs(faces.flatMap((face) => face.anchor));
    const pushed = (x: Vec, by: number, along: Vec) => {
      project(addScaled(x, by * reach, along), 0);
      return slice(pool.point, 0, dim);
    };
    return {
      project(y, at) {
        project(y, at);
        for (let i = 0; i < dim; i++) y[at + i] = pool.point[i];
      },
      // Proximal steps on a linear programme end at a maximiser, if there is one.
      support(u) {
        if (withinRounding(norm(u), 0)) return 0;
        const along = unit(u);
        const far = [1, 1e3, 1e6].reduce<Vec>((x, by) => pushed(x, by, along), filled(dim));
        const best = pushed(far, 1, along);
        return distance(best, pushed(best, 1, along)) < 1e-10 * reach ? dot(u, best) : Infinity;
      },
      faces,
    };
  },
  tex: ({ normals, offsets }) => `\\{y : ${texMatrix(normals)}\\,y \\le ${texVector(offsets)}\\}`,
  grips(fields, dim) {
    const vertices = dim === 2 ? vertexGrips(fields) : [];
    if (vertices.length > 0) return vertices;
    return fields.normals.flatMap((normal, j) =>
      isZero(normal) ? [] : [faceGrip(fields, j, fromOffset(normal, fields.offsets[j]).anchor)],
    );
  },
  lengths: ({ normals, offsets }) => normals.map((normal, j) => offsets[j] / norm(normal)),
  normalCone: ({ normals, offsets }) => cone(normals.map((normal, j) => face(normal, offsets[j]))),
};
