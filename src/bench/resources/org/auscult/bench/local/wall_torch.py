"""The four networks of Wall et al. in plain PyTorch, for `auscult bench training`.

Arguments: a trial set, the width, the batch size and the segments in an epoch. Each line of input names a network,
which is then trained for one epoch. The features are all in memory beforehand.
"""

import functools
import json
import sys
import time
import zipfile

import numpy as np
import torch
from torch import nn

TRIAL_SET, WIDTH, BATCH, SEGMENTS = sys.argv[1], float(sys.argv[2]), int(sys.argv[3]), int(sys.argv[4])


def read_lessons():
    """A lesson is a length and the features, then a length and the answer, all in 32 bits."""
    with zipfile.ZipFile(TRIAL_SET) as archive:
        design = json.loads(archive.read("index.json"))["design"]
        names = [name for name in archive.namelist() if name.startswith("lessons/")]
        lessons = np.stack([np.frombuffer(archive.read(name), "<f4") for name in names])
    rows, classes = design["frontEnd"]["settings"]["coefficients"], len(design["classes"]["names"])
    features = lessons[:, 1 : -1 - classes].reshape(len(names), rows, -1)
    return torch.tensor(features), torch.tensor(lessons[:, -classes:].argmax(1)), rows, classes


FEATURES, ANSWERS, ROWS, CLASSES = read_lessons()
N64, N128, N256, N512 = (max(4, int(units * WIDTH + 0.5)) for units in (64, 128, 256, 512))


class Apply(nn.Module):
    def __init__(self, function):
        super().__init__()
        self.forward = function


class Attention(nn.Module):
    def __init__(self, features):
        super().__init__()
        self.scores = nn.Sequential(nn.Linear(features, N128), nn.Tanh(), nn.Linear(N128, 1, bias=False))

    def forward(self, x):
        return x * (self.scores(x).softmax(1) * x.size(1))


def recurrent(cell, features, units, both=False):
    return cell(features, units, batch_first=True, bidirectional=both), Apply(lambda outputs: outputs[0])


def conv(channels, filters, kernel=3):
    return nn.Conv1d(channels, filters, kernel, padding=kernel // 2), nn.ReLU(inplace=True)


def dense(features, units):
    return nn.Linear(features, units), nn.ReLU(inplace=True)


def a_crnn():
    return nn.Sequential(
        *conv(ROWS, N512), *conv(N512, N256), nn.MaxPool1d(2), Apply(lambda x: x.transpose(1, 2)),
        *recurrent(nn.LSTM, N256, N512, both=True), Attention(2 * N512),
        *recurrent(nn.LSTM, 2 * N512, N256), Apply(lambda x: x[:, -1]),
        *dense(N256, N128), nn.Linear(N128, CLASSES),
    )


def attentive(cell):
    return nn.Sequential(
        Apply(lambda x: x.transpose(1, 2)),
        *recurrent(cell, ROWS, N512, both=True), *recurrent(cell, 2 * N512, N256),
        Attention(N256), Apply(lambda x: x.mean(1)),
        *dense(N256, N128), nn.Dropout(0.6), *dense(N128, N64), nn.Linear(N64, CLASSES),
    )


def cnn_1d():
    return nn.Sequential(
        *conv(ROWS, N128), *conv(N128, N128), *conv(N128, N128), nn.MaxPool1d(2),
        *conv(N128, N256), *conv(N256, N256), *conv(N256, N256), nn.MaxPool1d(2),
        *conv(N256, N512), *conv(N512, N512, 1), nn.Conv1d(N512, CLASSES, 1), Apply(lambda x: x.mean(2)),
    )


NETWORKS = {
    "a-crnn": a_crnn,
    "a-bilstm": lambda: attentive(nn.LSTM),
    "a-bigru": lambda: attentive(nn.GRU),
    "cnn-1d": cnn_1d,
}


def operations(network):
    """Of training on one segment: two for each use of a weight, forwards and twice again backwards."""
    uses = []

    def count(layer, inputs, output):
        steps = inputs[0].size(-1) if isinstance(layer, nn.Conv1d) else inputs[0][..., 0].numel()
        uses.append(steps * sum(weight.numel() for weight in layer.parameters() if weight.dim() > 1))

    layers = [layer for layer in network.modules() if isinstance(layer, (nn.Conv1d, nn.Linear, nn.RNNBase))]
    hooks = [layer.register_forward_hook(count) for layer in layers]
    network(FEATURES[:1])
    for hook in hooks:
        hook.remove()
    return 6 * sum(uses)


@functools.cache
def learner(name):
    network = NETWORKS[name]()
    facts = {"parameters": sum(weight.numel() for weight in network.parameters()), "operations": operations(network)}
    return network, torch.optim.AdamW(network.parameters(), 1e-3, weight_decay=0.05), facts


def epoch(network, optimizer):
    for chosen in torch.randint(len(FEATURES), (SEGMENTS,)).split(BATCH):
        optimizer.zero_grad(set_to_none=True)
        nn.functional.cross_entropy(network(FEATURES[chosen]), ANSWERS[chosen], label_smoothing=0.1).backward()
        optimizer.step()


torch.set_num_threads(1)
for line in sys.stdin:
    network, optimizer, facts = learner(line.strip())
    start = time.thread_time()
    epoch(network, optimizer)
    print(json.dumps({"seconds": time.thread_time() - start, **facts}))
