"""A browser without scripts, on Flask's test client."""

import html
import re


class Visitor:
    def __init__(self, site, first="/"):
        self.client = site.test_client()
        self.csrf = self.hidden("csrf", self.get(first))

    @staticmethod
    def hidden(name, page):
        return html.unescape(re.search(rf'name="{name}" value="([^"]*)"', page)[1])

    def get(self, url, status=200, **settings):
        return self._page(self.client.get(url, follow_redirects=True, **settings), status)

    def post(self, url, form=(), status=200, **settings):
        data = {"csrf": self.csrf, **dict(form)}
        return self._page(self.client.post(url, data=data, follow_redirects=True, **settings), status)

    def _page(self, reply, status):
        with reply:
            self.reply, text = reply, reply.data.decode(errors="replace")
        assert reply.status_code == status, text
        return text
