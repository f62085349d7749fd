package org.auscult.learn.search;

import java.util.List;
import java.util.Random;
import java.util.stream.Stream;

/**
 * Particles that look for the highest fitness in the unit cube, by equations 2 and 3 of Wall et al. All move at once,
 * so the order in which their fitness is measured cannot change the path.
 */
final class Swarm {

    /** The paper gives no coefficients. These are Clerc and Kennedy's, with which a swarm converges. */
    private static final double INERTIA = 0.7298;

    private static final double PULL = 1.49618;
    private static final double FASTEST = 0.5;

    /** This generator's sequence is fixed by the Java specification, so a run can be resumed on another JDK. */
    private final Random random;

    private final List<Particle> particles;
    private Particle leader;

    Swarm(int size, int dimensions, long seed) {
        random = new Random(seed);
        particles = Stream.generate(() -> new Particle(dimensions)).limit(size).toList();
        leader = particles.getFirst();
    }

    void placeFirstAt(double[] position) {
        particles.getFirst().placeAt(position);
    }

    /** Moves every particle to a random position, whatever it has found. */
    void scatter() {
        particles.forEach(particle ->
                particle.placeAt(random.doubles(particle.position.length).toArray()));
    }

    List<double[]> positions() {
        return particles.stream().map(particle -> particle.position.clone()).toList();
    }

    /** Takes the fitness of each present position, and moves on. */
    void advance(List<Double> fitness) {
        for (int i = 0; i < particles.size(); i++) {
            Particle particle = particles.get(i);
            particle.remember(fitness.get(i));
            if (particle.bestFitness > leader.bestFitness) {
                leader = particle;
            }
        }
        particles.forEach(particle -> particle.moveTowards(leader.best));
    }

    double[] best() {
        return leader.best.clone();
    }

    private final class Particle {

        private final double[] position;
        private final double[] velocity;
        private double[] best;
        private double bestFitness = Double.NEGATIVE_INFINITY;

        Particle(int dimensions) {
            position = random.doubles(dimensions).toArray();
            velocity = random.doubles(dimensions)
                    .map(share -> (share - 0.5) * FASTEST)
                    .toArray();
            best = position.clone();
        }

        void placeAt(double[] place) {
            System.arraycopy(place, 0, position, 0, position.length);
            best = place.clone();
        }

        void remember(double fitness) {
            if (fitness > bestFitness) {
                bestFitness = fitness;
                best = position.clone();
            }
        }

        void moveTowards(double[] swarmBest) {
            for (int d = 0; d < position.length; d++) {
                double speed = INERTIA * velocity[d]
                        + PULL * random.nextDouble() * (best[d] - position[d])
                        + PULL * random.nextDouble() * (swarmBest[d] - position[d]);
                velocity[d] = Math.clamp(speed, -FASTEST, FASTEST);
                position[d] += velocity[d];
                if (position[d] < 0 || position[d] > 1) {
                    // A soft bounce, since particles that stop dead at a wall tend to stay there.
                    position[d] = Math.clamp(position[d], 0, 1);
                    velocity[d] *= -0.5;
                }
            }
        }
    }
}
