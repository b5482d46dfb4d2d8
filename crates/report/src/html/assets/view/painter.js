// Draws with WebGL. All vertices are uploaded once; a batch is the indices of what has one colour.

/** @typedef {{buffer: WebGLBuffer, triangles: number, edges: number, colour: Vector}} Batch Counts of indices. */
/**
 * @typedef {object} Layers
 * @property {Batch[]} context
 * @property {Batch[]} focus It shows through the context.
 * @property {Batch[]} ghosts They lie over all else, as if of tinted glass.
 * @property {Batch[]} overlaps They lie within the focus, and are drawn over it.
 * @property {Batch[]} insides Their back faces fill what the cut opens.
 */

const VERTEX_SHADER = `#version 300 es
uniform vec3 eye;
uniform mat3 axes;
uniform vec4 lens;
uniform float lead;
layout(location = 0) in vec3 position;
out vec3 seen;
out float height;
void main() {
  seen = (position - eye) * axes * (1.0 - lead);
  height = position.z;
  gl_Position = vec4(seen.xy * lens.xy, seen.z * lens.z + lens.w, seen.z);
}`;

const FRAGMENT_SHADER = `#version 300 es
precision highp float;
uniform vec4 colour;
uniform float cut;
uniform bool isLit;
in vec3 seen;
in float height;
out vec4 pixel;
void main() {
  vec3 normal = cross(dFdy(seen), dFdx(seen));
  if (height > cut) discard;
  float light = isLit ? 0.86 + 0.19 * dot(normalize(normal), vec3(-0.35, 0.81, -0.47)) : 1.0;
  pixel = vec4(colour.rgb * light, 1.0) * colour.a;
}`;

/** How much of its colour the focus keeps behind the context. */
const SHOWING_THROUGH = 0.55;
const GHOST_OPACITY = 0.25;
/** By what share of its distance each is drawn nearer, which settles what wins in one plane. */
const LEAD = { context: 0, focus: 0.0002, insides: 0.0004, edges: 0.0012 };

class Painter {
  /** @param {WebGL2RenderingContext} gl */
  constructor(gl) {
    const program = gl.createProgram();
    for (const [kind, text] of new Map([[gl.VERTEX_SHADER, VERTEX_SHADER], [gl.FRAGMENT_SHADER, FRAGMENT_SHADER]])) {
      const shader = /** @type {WebGLShader} */ (gl.createShader(kind));
      gl.shaderSource(shader, text);
      gl.compileShader(shader);
      gl.attachShader(program, shader);
    }
    gl.linkProgram(program);
    gl.useProgram(program);
    gl.bindBuffer(gl.ARRAY_BUFFER, gl.createBuffer());
    gl.enableVertexAttribArray(0);
    gl.vertexAttribPointer(0, 3, gl.FLOAT, false, 0, 0);
    gl.enable(gl.DEPTH_TEST);
    gl.enable(gl.BLEND);
    gl.depthFunc(gl.LEQUAL);
    gl.blendFunc(gl.ONE, gl.ONE_MINUS_SRC_ALPHA);
    gl.cullFace(gl.FRONT);
    this.gl = gl;
    const names = ["eye", "axes", "lens", "lead", "colour", "cut", "isLit"];
    this.uniforms = Object.fromEntries(names.map((name) => [name, gl.getUniformLocation(program, name)]));
  }

  /** @param {Float32Array} positions */
  load(positions) {
    this.gl.bufferData(this.gl.ARRAY_BUFFER, positions, this.gl.STATIC_DRAW);
  }

  /**
   * @param {Actor[]} actors
   * @param {Vector} colour
   * @returns {Batch}
   */
  batch(actors, colour) {
    const triangles = actors.reduce((sum, { shape }) => sum + shape.triangles.length, 0);
    const edges = actors.reduce((sum, { shape }) => sum + shape.edges.length, 0);
    const indices = new Uint32Array(triangles + edges);
    let [nextCorner, nextEnd] = [0, triangles];
    for (const { shape, firstVertex, isMirrored } of actors) {
      for (const corner of shape.triangles) indices[nextCorner++] = firstVertex + corner;
      for (const end of shape.edges) indices[nextEnd++] = firstVertex + end;
      if (isMirrored) indices.subarray(nextCorner - shape.triangles.length, nextCorner).reverse();
    }
    const { gl } = this;
    const buffer = gl.createBuffer();
    gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, buffer);
    gl.bufferData(gl.ELEMENT_ARRAY_BUFFER, indices, gl.STATIC_DRAW);
    return { buffer, triangles, edges, colour };
  }

  /** @param {Batch[]} batches */
  release(batches) {
    for (const { buffer } of batches) this.gl.deleteBuffer(buffer);
  }

  /**
   * @param {Layers} layers
   * @param {Orbit} orbit
   * @param {Box} box Around all that there is.
   * @param {number} cut Nothing above it is drawn.
   */
  paint({ context, focus, ghosts, overlaps, insides }, orbit, box, cut) {
    const { gl, uniforms } = this;
    const [near, far] = [orbit.distance / 50, norm(minus(orbit.eye, centreOf(box))) + extentOf(box) + orbit.distance];
    gl.viewport(0, 0, gl.drawingBufferWidth, gl.drawingBufferHeight);
    gl.uniform3fv(uniforms.eye, orbit.eye);
    gl.uniformMatrix3fv(uniforms.axes, false, orbit.axes.flat());
    gl.uniform4f(uniforms.lens, 1 / SPREAD / orbit.aspect, 1 / SPREAD, (far + near) / (far - near), (2 * far * near) / (near - far));
    gl.uniform1f(uniforms.cut, Math.min(cut, box.max[2] + 1));
    gl.clear(gl.COLOR_BUFFER_BIT | gl.DEPTH_BUFFER_BIT);

    this.faces(context, 1, LEAD.context);
    this.faces(focus, 1, LEAD.focus);
    gl.enable(gl.CULL_FACE);
    this.faces(insides, 1, LEAD.insides, false);
    gl.disable(gl.CULL_FACE);
    this.edges(context, 0.55, 0.75);
    this.overlay(focus, SHOWING_THROUGH, 0.5);
    this.overlay(ghosts, GHOST_OPACITY, 0.9);
    if (overlaps.length === 0) return;
    // The hidden edges tell how far one element runs on within the other.
    gl.clear(gl.DEPTH_BUFFER_BIT);
    this.edges(focus, 0.5, 0.3);
    this.overlay(overlaps, 1, 0.5);
  }

  /**
   * Lays the nearest faces of some batches over all that is drawn.
   * @param {Batch[]} batches
   * @param {number} opacity
   * @param {number} brightness Of the edges.
   */
  overlay(batches, opacity, brightness) {
    this.gl.clear(this.gl.DEPTH_BUFFER_BIT);
    this.faces(batches, 0, LEAD.focus);
    this.faces(batches, opacity, LEAD.focus);
    this.edges(batches, brightness, 0.9);
  }

  /**
   * @param {Batch[]} batches
   * @param {number} opacity
   * @param {number} lead
   */
  faces(batches, opacity, lead, isLit = true) {
    const { gl, uniforms } = this;
    gl.uniform1f(uniforms.lead, lead);
    gl.uniform1i(uniforms.isLit, Number(isLit));
    for (const { buffer, triangles, colour } of batches) {
      gl.uniform4f(uniforms.colour, ...colour, opacity);
      gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, buffer);
      gl.drawElements(gl.TRIANGLES, triangles, gl.UNSIGNED_INT, 0);
    }
  }

  /**
   * @param {Batch[]} batches
   * @param {number} brightness As a share of that of the faces.
   * @param {number} opacity
   */
  edges(batches, brightness, opacity) {
    const { gl, uniforms } = this;
    gl.uniform1f(uniforms.lead, LEAD.edges);
    gl.uniform1i(uniforms.isLit, 0);
    for (const { buffer, triangles, edges, colour } of batches) {
      gl.uniform4f(uniforms.colour, ...vector((channel) => colour[channel] * brightness), opacity);
      gl.bindBuffer(gl.ELEMENT_ARRAY_BUFFER, buffer);
      gl.drawElements(gl.LINES, edges, gl.UNSIGNED_INT, triangles * Uint32Array.BYTES_PER_ELEMENT);
    }
  }
}
